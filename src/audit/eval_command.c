/* shoreline eval */
#include <errno.h>
#include <string.h>

#include "certify/core/memory.h"
#include "src/audit/describe.h"
#include "src/audit/jobs.h"
#include "src/cli/commands.h"
#include "src/cli/files.h"
#include "src/cli/values.h"

static const char source_name[] = "expression";

typedef struct {
    proof_options options;
    report out;
    sl_claim_file file;
} evaluation;

/* Whatever enclosure is reached is shown, but it is proved only at the digits asked for. */
static void describe_value(report_entry *entry, const sl_case *ruling, const sl_enclosure *value,
                           long digits)
{
    entry_enclosure(entry, "value", "value", value, digits);
    if (ruling->verdict == SL_PROVED)
        return;
    const char *reason = sl_out_of_time(ruling->assertion.comparisons->left->pool)
                             ? "the digits were not reached in the time allowed"
                             : "the digits were not reached at the highest precision";
    entry_string(entry, "reason", reason);
    entry_line(entry, "%s", reason);
}

static json_t *result_of_outcome(const evaluation *v, const sl_outcome *outcome)
{
    report_entry entry;
    entry_init(&entry);
    text_buffer summary = {0};
    describe_outcome(&entry, &summary, &v->file, v->file.items, outcome);
    sl_free(summary.data);
    if (outcome->ruling->verdict != SL_PROVED)
        return result_of_entry(&entry, outcome->ruling->verdict, NULL);
    sl_enclosure value;
    sl_enclosure_init(&value);
    sl_error error;
    const bool ok = sl_decide_value(&value, outcome, v->options.digits, &error);
    describe_value(&entry, outcome->ruling, &value, v->options.digits);
    describe_engine(&entry, outcome->ruling);
    sl_enclosure_clear(&value);
    if (ok)
        return result_of_entry(&entry, outcome->ruling->verdict, NULL);
    entry_clear(&entry);
    return result_of_error(&error);
}

static json_t *evaluate(void *context, size_t index, int64_t deadline)
{
    evaluation *v = context;
    sl_judge *judge = sl_judge_new(&v->file.theory);
    sl_outcome outcome;
    sl_error error;
    json_t *result = sl_decide(&outcome, judge, &v->file, index, deadline, &error)
                         ? result_of_outcome(v, &outcome)
                         : result_of_error(&error);
    sl_judge_free(judge);
    return result;
}

static bool show(void *context, size_t index, json_t *result)
{
    evaluation *v = context;
    const char *text = v->file.items[index].text;
    report_entry entry;
    entry_init(&entry);
    entry_string(&entry, "expression", text);
    sl_verdict verdict;
    sl_error error;
    if (unpack_result(&entry, &verdict, result, &error)) {
        report_emit(&v->out, &entry, text, verdict, report_status(verdict));
    } else {
        report_error(&v->out, source_name, &error);
        entry_clear(&entry);
    }
    return true;
}

static void release(void *context)
{
    sl_claim_file_clear(&((evaluation *)context)->file);
}

static bool read_expression(sl_claim_file *file, const char *operand, sl_error *error)
{
    if (is_standard_stream(operand))
        return sl_claim_file_read_expression(file, stdin, error);
    char *line = text_format("%s\n", operand);
    FILE *stream = fmemopen(line, strlen(line), "r");
    const bool ok = stream != NULL ? sl_claim_file_read_expression(file, stream, error)
                                   : sl_fail(error, 0, "cannot read: %s", strerror(errno));
    if (stream != NULL)
        fclose(stream);
    sl_free(line);
    return ok;
}

static exit_status run(const cli_arguments *arguments)
{
    evaluation v;
    if (!read_proof_options(&v.options, arguments) || !report_open(&v.out, arguments))
        return STATUS_ERROR;
    sl_claim_file_init(&v.file, "");
    sl_error error;
    const job_list jobs = {.count = 1,
                           .most_workers = 1,
                           .milliseconds = v.options.milliseconds,
                           .run = evaluate,
                           .receive = show,
                           .release = release,
                           .context = &v};
    if (!read_expression(&v.file, arguments->operands[0], &error) || !run_jobs(&jobs, &error))
        report_claim_error(&v.out, source_name, &v.file, &error);
    release(&v);
    return report_close(&v.out);
}

const cli_command eval_command = {
    .name = "eval",
    .operands = "EXPR",
    .least_operands = 1,
    .most_operands = 1,
    .summary = "enclose one expression of the claim language",
    .description =
        "Proves that a constant expression is defined, and encloses its value. One that is\n"
        "undefined is refuted. The language is in shoreline-claims(5). '-' is standard\n"
        "input; put -- before an expression that starts with a minus sign.\n",
    .example = "  shoreline eval '1 + sqrt(3) + 7*pi/6' --digits 50\n"
               "  shoreline eval 'argmin(sec(x) + tan(x) - 2*x, x, 0, 1.5)'\n",
    .options =
        (const cli_option[]){
            CLI_OPTION_DIGITS, CLI_OPTION_FORMAT, CLI_OPTION_TIMEOUT("in all"), {0}},
    .run = run,
};
