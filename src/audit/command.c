/* shoreline audit */
#include "certify/core/memory.h"
#include "src/audit/batch.h"
#include "src/audit/describe.h"
#include "src/audit/jobs.h"
#include "src/audit/table.h"
#include "src/cli/commands.h"
#include "src/cli/files.h"
#include "src/cli/values.h"

/* Files are read this many at a time, which bounds the memory that they take. */
enum { FILES_IN_BATCH = 64 };

typedef struct {
    proof_options options;
    long jobs;
    bool is_quiet;
    report out; /* with a table, it only keeps the status */
    table document;
    bool is_table;
    size_t proved, errata, unexpected, undecided, unchecked;
    claim_batch batch;
    batch_place shown; /* the first item of the batch that is yet to be shown */
} audit;

static const batch_file *file_shown(const audit *a)
{
    return &a->batch.files[a->shown.file];
}

static json_t *decide(void *context, size_t job, int64_t deadline)
{
    audit *a = context;
    const batch_place place = a->batch.claims[job];
    batch_file *input = &a->batch.files[place.file];
    if (input->judge == NULL)
        input->judge = sl_judge_new(&input->file.theory);
    const sl_claim_file *file = &input->file;
    const sl_item *claim = &file->items[place.item];
    sl_outcome outcome;
    sl_error error;
    if (!sl_decide(&outcome, input->judge, &input->file, place.item, deadline, &error))
        return result_of_error(&error);
    report_entry entry;
    entry_init(&entry);
    text_buffer summary = {0};
    describe_outcome(&entry, &summary, file, claim, &outcome);
    describe_values(&entry, &summary, &outcome, a->options.digits);
    json_t *result = result_of_entry(&entry, outcome.ruling->verdict, summary.data);
    sl_free(summary.data);
    if (sl_check_engines(&outcome, &error))
        return result;
    json_decref(result);
    return result_of_error(&error);
}

static void describe_claim(report_entry *entry, const audit *a, const sl_item *claim)
{
    entry_string(entry, "name", claim->name);
    entry_string(entry, "expected", claim->kind == SL_ITEM_CLAIM ? "proved" : "refuted");
    entry_string(entry, "file", file_shown(a)->path);
    entry_integer(entry, "line", claim->line);
    if (claim->place[0] != '\0')
        entry_string(entry, "place", claim->place);
    entry_string(entry, "statement", claim->text);
    entry_line(entry, "%s%s", claim->kind == SL_ITEM_ERRATUM ? "erratum: " : "", claim->text);
    if (claim->step_count == 0)
        return;
    json_t *steps = json_array();
    text_buffer names = {0};
    for (int i = 0; i < claim->step_count; i++) {
        const char *name = file_shown(a)->file.items[claim->steps[i]].name;
        json_array_append_new(steps, report_json_string(name));
        text_appendf(&names, "%s%s", i > 0 ? ", " : "", name);
    }
    json_object_set_new(entry->object, "steps", steps);
    entry_line(entry, "by %s", names.data);
    sl_free(names.data);
}

static void add_row(audit *a, const sl_item *claim, const report_entry *entry, json_t *result,
                    sl_verdict verdict, exit_status status)
{
    text_buffer certified = {0};
    text_appendf(&certified, "%s", json_string_value(json_object_get(result, "summary")));
    for (int i = 0; i < claim->step_count; i++)
        summarise(&certified, "by %s", file_shown(a)->file.items[claim->steps[i]].name);
    const json_t *sources = json_object_get(entry->object, "certificates");
    for (size_t i = 0; i < json_array_size(sources); i++)
        summarise(&certified, "%s",
                  json_string_value(json_object_get(json_array_get(sources, i), "scope")));
    char *word = text_format("%s%s", sl_verdict_name(verdict),
                             status == STATUS_REFUTED ? ", unexpectedly" : "");
    table_row(&a->document, claim, certified.data, word);
    sl_free(word);
    sl_free(certified.data);
    a->out.count++;
    a->out.status = status_combine(a->out.status, status);
}

static exit_status tally(audit *a, const sl_item *claim, sl_verdict verdict)
{
    if (verdict == SL_UNDECIDED) {
        a->undecided++;
        return STATUS_UNDECIDED;
    }
    if (verdict != (claim->kind == SL_ITEM_CLAIM ? SL_PROVED : SL_REFUTED)) {
        a->unexpected++;
        return STATUS_REFUTED;
    }
    ++*(verdict == SL_PROVED ? &a->proved : &a->errata);
    return STATUS_PROVED;
}

static void show_error(audit *a, const sl_item *claim, sl_error *error)
{
    if (error->line == 0)
        error->line = claim->line;
    report_error(&a->out, file_shown(a)->path, error);
    if (a->is_table)
        table_row(&a->document, claim, error->message, "error");
}

/* TAP numbers its tests, so there a quiet result keeps its headline. */
static void show_quietly(audit *a, const sl_item *claim, sl_verdict verdict)
{
    if (a->out.format == REPORT_TAP) {
        report_entry headline;
        entry_init(&headline);
        report_emit(&a->out, &headline, claim->name, verdict, STATUS_PROVED);
    } else {
        a->out.count++;
    }
}

static void show_claim(audit *a, const sl_item *claim, json_t *result)
{
    report_entry entry;
    entry_init(&entry);
    describe_claim(&entry, a, claim);
    sl_verdict verdict;
    sl_error error;
    if (!unpack_result(&entry, &verdict, result, &error)) {
        show_error(a, claim, &error);
        entry_clear(&entry);
        return;
    }
    const exit_status status = tally(a, claim, verdict);
    if (status != STATUS_PROVED)
        entry_line(&entry, "%s:%ld: expected to be %s", input_name(file_shown(a)->path),
                   claim->line, claim->kind == SL_ITEM_CLAIM ? "proved" : "refuted");
    if (status == STATUS_PROVED && a->is_quiet) {
        show_quietly(a, claim, verdict);
        entry_clear(&entry);
    } else if (a->is_table) {
        add_row(a, claim, &entry, result, verdict, status);
        entry_clear(&entry);
    } else {
        report_emit(&a->out, &entry, claim->name, verdict, status);
    }
}

/* Shows what needs no prover: prose, lets and files that could not be read. Stops at the next
 * claim. */
static void show_up_to_claim(audit *a)
{
    for (; a->shown.file < a->batch.file_count; a->shown = (batch_place){a->shown.file + 1, 0}) {
        const batch_file *input = file_shown(a);
        if (!input->is_read)
            report_claim_error(&a->out, input->path, &input->file, &input->error);
        for (; input->is_read && a->shown.item < input->file.count; a->shown.item++) {
            const sl_item *item = &input->file.items[a->shown.item];
            if (sl_item_is_decided(item))
                return;
            a->unchecked += item->kind == SL_ITEM_UNCHECKED;
            if (a->is_table && !a->is_quiet)
                table_item(&a->document, item);
        }
    }
}

static bool show(void *context, size_t job, json_t *result)
{
    audit *a = context;
    const batch_place place = a->batch.claims[job];
    show_claim(a, &a->batch.files[place.file].file.items[place.item], result);
    a->shown.item++;
    show_up_to_claim(a);
    return !ferror(a->out.stream);
}

static void release(void *context)
{
    batch_clear(&((audit *)context)->batch);
}

static void audit_files(audit *a, char *const *paths, size_t count)
{
    batch_read(&a->batch, paths, count);
    a->shown = (batch_place){0, 0};
    show_up_to_claim(a);
    const job_list jobs = {.count = a->batch.claim_count,
                           .most_workers = (size_t)a->jobs,
                           .milliseconds = a->options.milliseconds,
                           .groups = a->batch.groups,
                           .run = decide,
                           .receive = show,
                           .release = release,
                           .context = a};
    sl_error error;
    if (!run_jobs(&jobs, &error))
        report_error(&a->out, paths[FLINT_MIN(a->shown.file, count - 1)], &error);
    release(a);
}

static void print_totals(audit *a)
{
    char *totals = text_format("Claims proved: %zu. Errata refuted: %zu. Against expectation: %zu. "
                               "Undecided: %zu. Not machine-checked: %zu.%s",
                               a->proved, a->errata, a->unexpected, a->undecided, a->unchecked,
                               a->out.status == STATUS_ERROR ? " Some input had errors." : "");
    if (a->is_table)
        table_paragraph(&a->document, NULL);
    if (a->out.format == REPORT_TEXT && a->proved + a->errata + a->unexpected + a->undecided > 0)
        fprintf(a->out.stream, "%s\n", totals);
    sl_free(totals);
}

static exit_status run(const cli_arguments *arguments)
{
    static const char *const formats[] = {"text", "json", "tap", "markdown", "latex", NULL};
    enum { MARKDOWN = REPORT_TAP + 1 };
    audit a = {.is_quiet = cli_value(arguments, "quiet") != NULL};
    int format = REPORT_TEXT;
    if (!read_proof_options(&a.options, arguments) || !cli_jobs(&a.jobs, arguments) ||
        !cli_choice(&format, arguments, "format", formats))
        return STATUS_ERROR;
    a.is_table = format >= MARKDOWN;
    a.document = (table){format == MARKDOWN ? TABLE_MARKDOWN : TABLE_LATEX, .stream = stdout};
    report_init(&a.out, a.is_table ? REPORT_TEXT : (report_format)format, stdout);
    for (size_t i = 0; i < arguments->operand_count && !ferror(stdout); i += FILES_IN_BATCH)
        audit_files(&a, arguments->operands + i,
                    FLINT_MIN(arguments->operand_count - i, FILES_IN_BATCH));
    print_totals(&a);
    return report_close(&a.out);
}

const cli_command audit_command = {
    .name = "audit",
    .operands = "FILE...",
    .least_operands = 1,
    .most_operands = SIZE_MAX,
    .summary = "prove or refute the claims in claim files",
    .description = "Decides each claim and erratum in files such as\n\n"
                   "  let g(x) = sec(x) + tan(x) - 2*x\n"
                   "  claim value: g(pi/6) ~ 0.684853\n"
                   "  claim least: forall x in [0, pi/2): g(x) >= g(pi/6)\n"
                   "  erratum slope: forall x in [0, 1]: diff(g(x), x) = sec(x)^2 - 2\n\n"
                   "It succeeds if every claim is proved and every erratum is refuted. '-' is\n"
                   "standard input. The language is in shoreline-claims(5). LaTeX output needs\n"
                   "the package longtable.\n",
    .example = "  shoreline audit --quiet proofs/*.claims\n"
               "  shoreline audit proofs/*.claims --format tap\n",
    .options =
        (const cli_option[]){
            {"format", 0, "NAME", "text (default), json, tap, markdown or latex"},
            {"quiet", 'q', NULL, "show only the summary and what was not expected"},
            {"jobs", 'j', "N", "claims at a time (default: one for each core)"},
            CLI_OPTION_TIMEOUT("a claim"),
            {"digits", 0, "D", "show values to D decimals (default 20)"},
            {0}},
    .run = run,
};
