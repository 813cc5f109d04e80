/* Suggestions from what is built in: instances, specs, demos, lessons and the glossary. */
#include "formats/io/bundle.h"
#include "formats/load.h"
#include "lab/start/catalogue.h"
#include "lab/start/demos.h"
#include "lab/state/glossary.h"
#include "lab/suggest/sources.h"
#include "problem/generate.h"

bool suggest_instances(const Lookup *lookup)
{
    for (const Instance *instance = instances; instance->name; instance++)
        offer(lookup, (Offer){.name = instance->name, .sentence = instance->title});
    return bundled_named("instances", lookup->query) != NULL;
}

bool suggest_specs(const Lookup *lookup)
{
    const Phrase typed = phrase("%.*s", WHOLE(lookup->query));
    for (const Generator *generator = generators; generator->name; generator++) {
        Ensemble ensemble;
        if (ensemble_read(generator->name, &ensemble, &(Error){0}))
            offer(lookup,
                  (Offer){.name = ensemble_spec(&ensemble).text,
                          .keyword = generator->name,
                          .label = phrase("%s:…", generator->name).text,
                          .sentence =
                              phrase("%s; Tab lets you set its size", generator->summary).text,
                          .synonyms = "random"});
    }
    return is_meant_as_spec(typed.text);
}

bool suggest_demos(const Lookup *lookup)
{
    for (uint32_t k = 0; k < demo_count(); k++)
        offer(lookup, (Offer){.name = phrase("%u", k + 1).text,
                              .sentence = phrase("%s: %s", demos[k].title, demos[k].summary).text});
    return lookup->query.length == 1;
}

bool suggest_lessons(const Lookup *lookup)
{
    const Bundled *file = NULL;
    for (uint32_t k = 0; (file = bundled_at("lessons", k)); k++)
        offer(lookup,
              (Offer){.name = phrase("%u", k + 1).text,
                      .sentence = phrase("%.*s", WHOLE(lesson_title_in(bundled_text(file)))).text,
                      .body = bundled_summary(file)});
    return lookup->query.length > 0 && is_digit(lookup->query.start[0]);
}

/* Takes the text up to the next line that starts with "@page ", and that word too. */
static Slice take_to_next_page(Slice *rest)
{
    Slice taken = {rest->start, 0};
    while (rest->length > 0 && !take_prefix(rest, "@page ")) {
        take_until(rest, '\n');
        taken.length = (size_t)(rest->start - taken.start);
    }
    return taken;
}

/* Lessons put a new term between asterisks, so these words find the page that defines it. A longer
 * stretch is an instruction. */
static Phrase defined_terms(Slice page)
{
    enum { MOST_WORDS = 3 };
    Phrase terms = {0};
    for (take_until(&page, '*'); page.length > 0; take_until(&page, '*')) {
        const Slice marked = take_until(&page, '*');
        if (count_words(marked) <= MOST_WORDS && slice_trim(marked).length == marked.length)
            phrase_add(&terms, "%.*s ", WHOLE(marked));
    }
    return terms;
}

void suggest_lesson_pages(const Lookup *lookup)
{
    const Bundled *file = NULL;
    for (uint32_t k = 0; (file = bundled_at("lessons", k)); k++) {
        Slice rest = bundled_text(file);
        take_to_next_page(&rest);
        for (uint32_t number = 1; rest.length > 0; number++) {
            const Slice title = take_until(&rest, '\n');
            const Slice page = take_to_next_page(&rest);
            offer(lookup,
                  (Offer){.name = phrase("%u:%u", k + 1, number).text,
                          .keyword = "",
                          .sentence = slice_is(title, "Summary")
                                          ? phrase("the summary of \"%.*s\"",
                                                   WHOLE(lesson_title_in(bundled_text(file))))
                                                .text
                                          : phrase("the page \"%.*s\"", WHOLE(title)).text,
                          .synonyms = defined_terms(page).text,
                          .body = page});
        }
    }
}

void suggest_terms(const Lookup *lookup)
{
    for (const Term *term = glossary; term->term; term++)
        offer(lookup,
              (Offer){.name = term->term,
                      .keyword = phrase("%s %s", term->term, spelt_out(term->term).text).text,
                      .sentence = term->meaning});
}
