#include "src/cli/hints.h"

#include <string.h>
#include <strings.h>

#include "certify/core/memory.h"
#include "src/cli/text.h"

typedef struct {
    const char *word, *meaning;
} synonym;

static const synonym command_synonyms[] = {
    {"check", "certify"}, {"verify", "certify"},   {"prove", "audit"},      {"evaluate", "eval"},
    {"draw", "plot"},     {"optimize", "optimum"}, {"optimise", "optimum"}, {NULL, NULL}};

/* A word may have several meanings. Those that the command has are offered. */
static const synonym option_synonyms[] = {
    {"n", "agents"},         {"n", "segments"},          {"robots", "agents"},
    {"searchers", "agents"}, {"team", "agents"},         {"k", "segments"},
    {"steps", "segments"},   {"points", "segments"},     {"c", "arc"},
    {"angle", "arc"},        {"weight", "lambda"},       {"precision", "digits"},
    {"threads", "jobs"},     {"cores", "jobs"},          {"silent", "quiet"},
    {"save", "output"},      {"delimiter", "separator"}, {NULL, NULL}};

static const char *const format_names[] = {"json", "tap", "csv", "markdown", "latex",
                                           "svg",  "pdf", "png", NULL};

static bool means(const synonym *synonyms, const char *word, const char *name)
{
    for (; synonyms->word != NULL; synonyms++)
        if (strcasecmp(word, synonyms->word) == 0 && strcmp(name, synonyms->meaning) == 0)
            return true;
    return false;
}

/* Whether one letter is wrong, missing or extra, or two neighbours are exchanged. */
static bool is_slip(const char *word, const char *name)
{
    if (strlen(word) < 3)
        return false;
    for (; *word != '\0' && *word == *name; word++)
        name++;
    if (*word == '\0' || *name == '\0')
        return strlen(word) + strlen(name) <= 1;
    return strcmp(word + 1, name + 1) == 0 || strcmp(word, name + 1) == 0 ||
           strcmp(word + 1, name) == 0 ||
           (word[0] == name[1] && word[1] == name[0] && strcmp(word + 2, name + 2) == 0);
}

static bool resembles(const char *word, const char *name)
{
    return (*word != '\0' && strncasecmp(word, name, strlen(word)) == 0) || is_slip(word, name);
}

char *hint_for_command(const cli_command *const *commands, const char *word)
{
    const char *extension = strrchr(word, '.');
    if (extension != NULL && strcmp(extension, ".cert") == 0)
        return text_format("did you mean 'shoreline certify %s'?", word);
    if (extension != NULL && strcmp(extension, ".claims") == 0)
        return text_format("did you mean 'shoreline audit %s'?", word);
    if (word[0] == '-')
        return text_format("options follow the command, as in 'shoreline solve --agents 2'");
    for (; *commands != NULL; commands++)
        if (resembles(word, (*commands)->name) || means(command_synonyms, word, (*commands)->name))
            return text_format("did you mean '%s'?", (*commands)->name);
    return NULL;
}

static bool is_format_of(const cli_option *option, const char *word)
{
    for (const char *const *name = format_names; *name != NULL; name++)
        if (strcmp(word, *name) == 0)
            return strcmp(option->name, "format") == 0 && strstr(option->help, word) != NULL;
    return false;
}

static void suggest(text_buffer *hint, const char *option, const char *argument)
{
    text_appendf(hint, "%s '--%s%s%s'", hint->size == 0 ? "did you mean" : " or", option,
                 argument != NULL ? " " : "", argument != NULL ? argument : "");
}

char *hint_for_option(const cli_command *command, const char *word)
{
    word += strspn(word, "-");
    char *name = sl_copy_text(word, strcspn(word, "=0123456789"));
    text_buffer hint = {0};
    for (const cli_option *option = command->options; option->name != NULL; option++) {
        if (is_format_of(option, name))
            suggest(&hint, option->name, name);
        else if (resembles(name, option->name) || means(option_synonyms, name, option->name))
            suggest(&hint, option->name, option->argument);
    }
    if (hint.size > 0)
        text_appendf(&hint, "?");
    sl_free(name);
    return hint.data;
}

static char *in_radians(const mpq_t degrees)
{
    sl_angle angle;
    sl_angle_init(&angle);
    mpq_set_ui(angle.pis, 1, 180);
    mpq_mul(angle.pis, angle.pis, degrees);
    char *given = sl_rational_text(degrees), *meant = sl_angle_text(&angle);
    char *hint = text_format("for %.40s degrees, write %.90s", given, meant);
    sl_free(given);
    sl_free(meant);
    sl_angle_clear(&angle);
    return hint;
}

char *hint_for_degrees(const sl_angle *angle, unsigned long least)
{
    const bool is_likely = mpq_sgn(angle->pis) == 0 && mpq_cmp_ui(angle->offset, least, 1) >= 0 &&
                           mpq_cmp_ui(angle->offset, 360, 1) <= 0;
    return is_likely ? in_radians(angle->offset) : NULL;
}

/* d, deg, degree or degrees; or the degree sign, or the ordinal sign that looks like it. */
static bool is_degree_sign(const char *text)
{
    text += strspn(text, " ");
    return (*text != '\0' && strncasecmp(text, "degrees", strlen(text)) == 0) ||
           strcmp(text, "\u00B0") == 0 || strcmp(text, "\u00BA") == 0;
}

char *hint_for_degree_sign(const char *text)
{
    mpq_t degrees;
    mpq_init(degrees);
    sl_error ignored;
    const bool has_sign = sl_decimal_scan(degrees, &text, &ignored) && is_degree_sign(text);
    char *hint = has_sign ? in_radians(degrees) : NULL;
    mpq_clear(degrees);
    return hint;
}
