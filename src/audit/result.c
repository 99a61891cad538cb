#include "src/audit/result.h"

#include <string.h>

#include "certify/core/memory.h"
#include "src/audit/describe.h"

json_t *result_of_entry(report_entry *entry, sl_verdict verdict, const char *summary)
{
    json_t *result =
        json_pack("{s:i, s:O, s:s, s:o}", "verdict", (int)verdict, "keys", entry->object, "lines",
                  entry->lines.data != NULL ? entry->lines.data : "", "summary",
                  report_json_string(summary != NULL ? summary : ""));
    entry_clear(entry);
    return result;
}

json_t *result_of_error(const sl_error *error)
{
    return json_pack("{s:o, s:I}", "error", report_json_string(error->message), "line",
                     (json_int_t)error->line);
}

json_t *result_of_overrun(void)
{
    static const char reason[] = "the time ran out during a long computation";
    report_entry entry;
    entry_init(&entry);
    entry_string(&entry, "engine", "arb");
    entry_string(&entry, "reason", reason);
    entry_line(&entry, "%s", reason);
    return result_of_entry(&entry, SL_UNDECIDED, reason);
}

bool unpack_result(report_entry *entry, sl_verdict *verdict, json_t *result, sl_error *error)
{
    const char *text;
    json_int_t number;
    json_t *keys;
    if (json_unpack(result, "{s:s, s:I}", "error", &text, "line", &number) == 0)
        return sl_fail(error, (long)number, "%s", text);
    if (json_unpack(result, "{s:I, s:o, s:s}", "verdict", &number, "keys", &keys, "lines", &text) !=
        0)
        return sl_fail(error, 0, "the prover gave no verdict");
    *verdict = (sl_verdict)number;
    json_object_update(entry->object, keys);
    text_append(&entry->lines, text, strlen(text));
    return true;
}

bool result_is_proved(const json_t *result)
{
    const json_t *verdict = json_object_get(result, "verdict");
    return json_is_integer(verdict) && json_integer_value(verdict) == SL_PROVED;
}

void summarise(text_buffer *summary, const char *format, ...)
{
    va_list arguments;
    va_start(arguments, format);
    char *phrase = text_vformat(format, arguments);
    va_end(arguments);
    /* The middle of a chain belongs to two comparisons, and is worth saying once. */
    const size_t length = strlen(phrase), start = summary->size - length;
    const bool is_repeat = length > 0 && summary->size >= length &&
                           strcmp(summary->data + start, phrase) == 0 &&
                           (start == 0 || (start > 1 && summary->data[start - 2] == ';'));
    if (!is_repeat)
        text_appendf(summary, "%s%s", summary->size > 0 ? "; " : "", phrase);
    sl_free(phrase);
}
