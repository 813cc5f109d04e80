#include "lab/state/sender.h"

#include "formats/recording.h"

_Static_assert(RECORDING_VERSION == 2, "a newer recording must pass its own version here");

OldRules old_rules_for(Sender sender, uint32_t lesson_version)
{
    static const OldRules until_2 = {true, true, true, true, true, "sid|bsp|fms"};
    const uint32_t version = sender == FROM_LESSON ? lesson_version : RECORDING_VERSION;
    return !is_user(sender) && version <= 2 ? until_2 : (OldRules){.clause_algorithms = ""};
}
