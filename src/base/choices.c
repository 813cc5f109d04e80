#include "base/choices.h"

bool choice_find(const char *choices, Slice word, unsigned *index)
{
    Slice rest = slice_of(choices);
    for (unsigned k = 0; rest.length > 0; k++) {
        if (slices_equal(take_until(&rest, '|'), word)) {
            *index = k;
            return true;
        }
    }
    return false;
}

Slice choice_name(const char *choices, unsigned index)
{
    Slice rest = slice_of(choices);
    for (unsigned k = 0; k < index; k++)
        take_until(&rest, '|');
    return take_until(&rest, '|');
}
