/* Cuts the text at prompts, names and captions, and picks the stretch with the wanted variable. */
#include <string.h>

#include "certify/core/memory.h"
#include "src/import/stages.h"

typedef struct {
    cell text, name;
    bool is_prompted;
    size_t values;         /* roughly: 0, 1, or more */
    cell last_value;       /* the last word of its last line of data */
    bool has_table;        /* whether a line starts with a number */
    size_t decimal_lines;  /* that end in a decimal */
    bool has_wanted_label; /* whether a line starts as "t[1] 0.5" or "t = [" does */
} stretch;

typedef struct {
    stretch *items;
    size_t count, capacity;
} stretches;

static cell last_word(const char *text, cell line)
{
    const char *begin = text + line.start, *end = begin + line.length, *p = end;
    while (p > begin && !is_one_of(p[-1], " \t,;=("))
        p--;
    return cell_between(text, p, end);
}

/* A single number may have R's [1] or a notebook's Out[3] before it. */
static void count_values(stretch *current, const sheet *s, cell line)
{
    const char *p = s->text + line.start;
    const cell last = last_word(s->text, line);
    const bool starts = starts_number(p) || is_one_of(*p, "[({");
    const char *word = s->text + last.start;
    if (!starts && !starts_number(word) && !is_one_of(p[line.length - 1], "])},"))
        return;
    const bool is_alone = word == p || ((!strncmp(p, "[1] ", 4) || !strncmp(p, "Out[", 4)) &&
                                        p + strcspn(p, " ") + 1 == word);
    const bool is_number = cell_classify(s->text, last, s->options->decimal) == CELL_NUMBER;
    current->values += is_alone && is_number ? 1 : 2;
    current->last_value = last;
    current->decimal_lines += cell_has(s->text, last, ".");
    const cell first = cell_between(s->text, p, p + strcspn(p, " \t,;=:\n"));
    if (cell_names(s->text, first, s->names[0]) != FIT_NONE &&
        !name_is(s->text, first, NAME_SUMMARY))
        current->has_wanted_label = true;
    current->has_table = current->has_table || starts;
}

/* A command's output may begin with a name and a caption. */
static bool begins_stretch(const stretch *current, const text_line *line)
{
    if (line->role == ROLE_NAME)
        return current->values > 0 || !current->is_prompted;
    return line->role == ROLE_PROMPT ||
           (line->role == ROLE_CAPTION &&
            (current->has_table || (current->values > 0 && current->name.length > 0)));
}

static stretch *add_stretch(stretches *all, uint32_t start)
{
    all->items = sl_reserve(all->items, &all->capacity, all->count + 1, sizeof *all->items);
    all->items[all->count] = (stretch){.text = {start, 0}};
    return &all->items[all->count++];
}

static bool cut_text(stretches *all, const sheet *s, const char *p)
{
    stretch *current = add_stretch(all, (uint32_t)(p - s->text));
    for (long depth = 0; *p != '\0';) {
        const text_line line = read_line(s, p);
        if (depth <= 0 && begins_stretch(current, &line)) {
            if (all->count > IMPORT_MAX_CELLS / 100)
                return sheet_refuse(s, line.text, "the file shows too many variables");
            current = add_stretch(all, (uint32_t)(p - s->text));
            current->is_prompted = line.role == ROLE_PROMPT;
        }
        const bool is_heading =
            line.role == ROLE_PROMPT || line.role == ROLE_NAME || line.role == ROLE_CAPTION;
        if (is_heading && depth <= 0 &&
            (current->name.length == 0 ||
             (line.role == ROLE_NAME && !cell_is_among(s->text, line.part, "ans "))))
            current->name = line.part;
        if (line.role == ROLE_DATA)
            count_values(current, s, line.text);
        const char *next = next_line(p);
        for (; line.role == ROLE_DATA && p < next; p++)
            depth += (*p == '{') - (*p == '}'); /* within JSON, "t": is a key and no caption */
        p = next;
        current->text.length = (uint32_t)(p - s->text) - current->text.start;
    }
    return true;
}

/* The stretch with values whose name fits best, or NULL if there is none or more than one. */
static const stretch *find_named(const stretches *all, const sheet *s, const char *name)
{
    name_search best = search_for_name(name);
    for (size_t i = 0; i < all->count; i++)
        if (all->items[i].values > 0)
            consider_name(&best, s->text, all->items[i].name, i);
    return best.place != NOWHERE && best.rivals == 0 ? &all->items[best.place] : NULL;
}

/* Whether the stretch could be the path, or a part of it, beside the one that has its name. Only a
 * name of its own, from a command or a program, is a sure sign that it is something else. */
static bool is_rival(const stretch *other, const stretch *named, const sheet *s)
{
    if (other->has_wanted_label)
        return true;
    if (other->name.length == 0 && named != NULL) /* a solver's log may come before a command */
        return other->has_table && !named->is_prompted;
    if (other->name.length == 0)
        return other->has_table || other->decimal_lines > 1 ||
               (other->values > 0 && other->is_prompted);
    if (named != NULL)
        return other->values > 0 && cell_names(s->text, other->name, s->names[0]) != FIT_NONE &&
               cell_names(s->text, named->name, s->names[0]) != FIT_EXACT;
    return other->values > 1 ||
           (other->values == 1 && cell_names(s->text, other->name, s->names[0]) != FIT_NONE);
}

/* Without a stretch that stands out, the last one that has values and is no setting. */
static const stretch *find_fallback(const stretches *all, const sheet *s)
{
    for (size_t i = all->count; i-- > 1;)
        if (all->items[i].values > 0 && all->items[0].values == 0 &&
            !name_is(s->text, all->items[i].name, NAME_SETTING))
            return &all->items[i];
    return all->items;
}

/* --columns can tell two blocks apart only by their names. */
static bool refuse_rivals(const sheet *s, const stretch *one, const stretch *other)
{
    const bool has_own_name = other->name.length > 0 && !cell_has(s->text, other->name, " ") &&
                              !cells_agree(s->text, other->name, one->name);
    return sheet_refuse(
        s, (one > other ? one : other)->text, "a second block of numbers begins here%s",
        has_own_name ? "; if one is the whole path, give its name to --columns" : "");
}

static bool choose(const stretch **chosen, const stretches *all, sheet *s)
{
    const stretch *named = find_named(all, s, s->names[0]), *y = find_named(all, s, s->names[1]);
    s->are_apart = named != NULL && y != NULL && y != named;
    if (s->are_apart)
        return false;
    if (s->names[1] != NULL && y != named)
        named = NULL;
    *chosen = named;
    for (const stretch *next = all->items; next < all->items + all->count; next++) {
        if (next == named || !is_rival(next, named, s))
            continue;
        if (*chosen != NULL)
            return refuse_rivals(s, *chosen, next);
        *chosen = next;
    }
    if (*chosen == NULL)
        *chosen = find_fallback(all, s);
    if (named != NULL && s->names[1] == NULL) /* the name is used up */
        sheet_want_usual_columns(s);
    return true;
}

static bool leave_out_values(sheet *s, const stretch *other)
{
    if (other->values == 1)
        return sheet_add_value(s, ROLE_OTHER, other->name, other->last_value);
    return sheet_add_remark(s, ROLE_OTHER, other->name.length > 0 ? other->name : other->text);
}

static bool leave_out(sheet *s, const stretch *other, bool is_first)
{
    if (cell_names(s->text, other->name, s->partner) != FIT_NONE)
        return true;
    const bool is_only_words = other->values == 0 || (is_first && !other->has_table);
    bool ok = is_only_words || leave_out_values(s, other);
    const char *p = s->text + other->text.start, *end = p + other->text.length;
    for (; ok && p < end; p = next_line(p)) {
        const text_line line = read_line(s, p);
        if (is_only_words || line.role == ROLE_SETTING)
            ok = sheet_add_remark(s, line.role == ROLE_DATA ? ROLE_TITLE : line.role, line.text);
        else if (line.role == ROLE_COMMENT) /* it may state theta, but a size is the other's */
            ok = sheet_add_remark(s, ROLE_OTHER, line.text);
    }
    return ok;
}

/* AMPL's `display t` puts several indices with their values on a line, and ends with ";". */
static bool find_pairs(sheet *s, const stretch *chosen)
{
    s->has_pairs = cell_has(s->text, chosen->text, "[*] :=\n");
    return !cell_has(s->text, chosen->text, " :=\n") || cell_has(s->text, chosen->text, "\n;") ||
           sheet_refuse(s, chosen->text,
                        "the display is cut short: its last line, ';', is missing");
}

bool find_variable(cell *text, sheet *s, const char *start)
{
    stretches all = {0};
    const stretch *chosen = NULL;
    bool ok = cut_text(&all, s, start) && choose(&chosen, &all, s) && find_pairs(s, chosen);
    for (size_t i = 0; ok && i < all.count; i++)
        ok = &all.items[i] == chosen || leave_out(s, &all.items[i], i == 0);
    if (ok) {
        *text = chosen->text;
        s->variable = chosen->name;
    }
    sl_free(all.items);
    return ok;
}
