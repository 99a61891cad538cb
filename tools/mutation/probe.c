/* Appends "NUMBER differs" to the file $MUTATION_LOG if the value's sign is among `signs`, and else
 * "NUMBER same". Returns the value. */
#include <fcntl.h>
#include <stdatomic.h>
#include <stdbool.h>
#include <stdio.h>
#include <stdlib.h>
#include <unistd.h>

enum { MOST_MUTANTS = 1 << 16, NEGATIVE = 1, ZERO = 2, POSITIVE = 4 };

long mutation_probe(int number, int signs, long value);

long mutation_probe(int number, int signs, long value)
{
    static atomic_bool is_logged[MOST_MUTANTS][2];
    const int sign = value < 0 ? NEGATIVE : value == 0 ? ZERO : POSITIVE;
    const bool differs = (signs & sign) != 0;
    if (is_logged[number][differs])
        return value;
    const char *name = getenv("MUTATION_LOG");
    const int log = name != NULL ? open(name, O_WRONLY | O_APPEND) : -1;
    if (log >= 0) {
        is_logged[number][differs] =
            dprintf(log, "%d %s\n", number, differs ? "differs" : "same") > 0;
        close(log);
    }
    return value;
}
