/* keeps OLD NEW [--values]: whether the JSON lines of NEW keep every key, type and verdict of OLD.
 * With --values, their enclosures must also overlap. */
#include <jansson.h>
#include <stdlib.h>
#include <string.h>

#include "certify/core/enclosure.h"

static bool read_enclosure(sl_enclosure *x, const json_t *object)
{
    const char *lo = json_string_value(json_object_get(object, "lo"));
    const char *hi = json_string_value(json_object_get(object, "hi"));
    sl_error error;
    x->known = lo != NULL && hi != NULL && sl_rational_parse(x->lo, lo, &error) &&
               sl_rational_parse(x->hi, hi, &error);
    return x->known;
}

static bool keeps_value(const json_t *old, const json_t *now)
{
    sl_enclosure x, y;
    sl_enclosure_init(&x);
    sl_enclosure_init(&y);
    const bool kept =
        !read_enclosure(&x, old) || (read_enclosure(&y, now) && sl_enclosure_overlaps(&x, &y));
    sl_enclosure_clear(&x);
    sl_enclosure_clear(&y);
    return kept;
}

static bool keeps(const char *name, json_t *old, json_t *now, bool with_values)
{
    bool kept = now != NULL && json_typeof(old) == json_typeof(now) &&
                (strcmp(name, "verdict") != 0 || json_equal(old, now)) &&
                (!with_values || keeps_value(old, now));
    for (void *at = json_object_iter(old); kept && at; at = json_object_iter_next(old, at)) {
        const char *key = json_object_iter_key(at);
        kept = keeps(key, json_object_iter_value(at), json_object_get(now, key), with_values);
    }
    for (size_t i = 0; kept && i < json_array_size(old); i++)
        kept = keeps(name, json_array_get(old, i), json_array_get(now, i), with_values);
    if (!kept)
        fprintf(stderr, "not kept: %s\n", name);
    return kept;
}

static json_t *read_lines(const char *file)
{
    FILE *stream = fopen(file, "r");
    if (stream == NULL)
        abort();
    json_t *lines = json_array();
    while (json_array_append_new(lines, json_loadf(stream, JSON_DISABLE_EOF_CHECK, NULL)) == 0)
        continue;
    fclose(stream);
    return lines;
}

int main(int argc, char **argv)
{
    if (argc < 3)
        abort();
    json_t *old = read_lines(argv[1]), *now = read_lines(argv[2]);
    const bool kept = json_array_size(old) > 0 && keeps("the lines", old, now, argc > 3);
    json_decref(old);
    json_decref(now);
    return kept ? EXIT_SUCCESS : EXIT_FAILURE;
}
