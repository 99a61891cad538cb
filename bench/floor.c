/* The least work that a rigorous check of one segment can do: one decimal parse, one square root,
 * two logarithms and 30 multiplications in Arb at 128 bits. Repeats it COUNT times. */
#include <stdlib.h>

#include "certify/core/ball.h"

enum { PREC = 128, MULTIPLICATIONS = 30, SAMPLES = 1000 };

int main(int argc, char **argv)
{
    if (argc != 2)
        return EXIT_FAILURE;
    static char decimals[SAMPLES][24];
    for (unsigned long i = 0; i < SAMPLES; i++)
        snprintf(decimals[i], sizeof decimals[i], "0.%lu",
                 2476012345678901UL + 7123456789012UL * i);

    arb_ptr balls = _arb_vec_init(3);
    arb_ptr t = balls, root = balls + 1, out = balls + 2;
    for (long i = strtol(argv[1], NULL, 10); i > 0; i--) {
        arb_set_ui(t, strtoul(decimals[i % SAMPLES] + 2, NULL, 10));
        arb_div_ui(t, t, 10000000000000000UL, PREC);
        arb_sqrt(root, t, PREC);
        arb_log(out, t, PREC);
        arb_log(out, root, PREC);
        for (int j = 0; j < MULTIPLICATIONS; j++)
            arb_mul(out, t, root, PREC);
    }
    const bool finite = arb_is_finite(out);
    _arb_vec_clear(balls, 3);
    return finite ? EXIT_SUCCESS : EXIT_FAILURE;
}
