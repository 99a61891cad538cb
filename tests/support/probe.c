/* What shell tests cannot do for themselves.
 *   probe field KEY.KEY [LINE]   prints a value from a line of JSON on stdin (default line 1)
 *   probe holds A REL B [REL C]  compares exact numbers; each may be `X + Y` or `X - Y` */
#include <jansson.h>
#include <stdlib.h>
#include <string.h>

#include "certify/core/rational.h"

static int print_field(char *path, long line)
{
    json_t *root = NULL;
    for (long i = 0; i < line; i++) {
        json_decref(root);
        root = json_loadf(stdin, JSON_DISABLE_EOF_CHECK | JSON_REJECT_DUPLICATES, NULL);
    }
    json_t *value = root;
    for (char *key = strtok(path, "."); key != NULL; key = strtok(NULL, "."))
        value = json_is_array(value) ? json_array_get(value, strtoul(key, NULL, 10))
                                     : json_object_get(value, key);
    const bool found = value != NULL;
    if (json_is_string(value))
        fputs(json_string_value(value), stdout);
    else if (found)
        json_dumpf(value, stdout, JSON_ENCODE_ANY);
    putchar('\n');
    json_decref(root);
    return found ? EXIT_SUCCESS : EXIT_FAILURE;
}

static bool read_sum(mpq_t sum, char ***words)
{
    mpq_t term;
    mpq_init(term);
    sl_error error;
    char **word = *words;
    bool ok = *word != NULL && sl_rational_parse(sum, *word++, &error);
    while (ok && *word != NULL && (strcmp(*word, "+") == 0 || strcmp(*word, "-") == 0)) {
        ok = word[1] != NULL && sl_rational_parse(term, word[1], &error);
        (**word == '+' ? mpq_add : mpq_sub)(sum, sum, term);
        word += 2;
    }
    *words = word;
    mpq_clear(term);
    return ok;
}

static int chain_holds(char **words)
{
    mpq_t left, right;
    mpq_inits(left, right, NULL);
    bool holds = read_sum(left, &words) && *words != NULL;
    while (holds && *words != NULL) {
        const char *relation = *words++;
        holds = read_sum(right, &words);
        const int order = mpq_cmp(left, right);
        holds = holds && strchr(relation, order < 0 ? '<' : order > 0 ? '>' : '=') != NULL;
        mpq_set(left, right);
    }
    mpq_clears(left, right, NULL);
    return holds ? EXIT_SUCCESS : EXIT_FAILURE;
}

int main(int argc, char **argv)
{
    if (argc >= 3 && strcmp(argv[1], "field") == 0)
        return print_field(argv[2], argc > 3 ? strtol(argv[3], NULL, 10) : 1);
    if (argc >= 5 && strcmp(argv[1], "holds") == 0)
        return chain_holds(argv + 2);
    fputs("usage: probe field KEY.KEY [LINE] | probe holds A REL B\n", stderr);
    return 2;
}
