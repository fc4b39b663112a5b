#pragma once

#include <string_view>

namespace ghostwalk {

/// What a detour is about. Runs and detours offer each other's topics, so all are named here; `topics()` says
/// who tells each.
struct Topic {
    /// Its name on the command line and in lessons.
    std::string_view keyword;
    std::string_view question;
    /// If not, it is the same with ghosts and without.
    bool isAboutMoves = true;
    /// A fact in which two answers may differ and yet share their number in a page's addresses.
    std::string_view minorFact{};
};

inline constexpr Topic designTopic{"design", "Be the designer"};
inline constexpr Topic lpTopic{"lp", "How is the LP solved?", false};
inline constexpr Topic regionTopic{"region", "Why does y move?"};
inline constexpr Topic dropTopic{"drop", "Why does a drop lose only 2?"};
inline constexpr Topic tokensTopic{"tokens", "Why is there always a set to drop, and why 3?"};
inline constexpr Topic uncrossTopic{"uncross", "Why are nested sets enough?"};
inline constexpr Topic cornersTopic{"corners", "Why is the window [K/2 − 2, K/2)?"};
inline constexpr Topic parityTopic{"parity", "Can we do without ghosts?"};
inline constexpr Topic insideTopic{"inside", "Why is contraction safe?"};
inline constexpr Topic boundTopic{"bound", "Where does the 9 come from?"};
inline constexpr Topic endsTopic{"ends", "Why does the loop end?"};
inline constexpr Topic ratioTopic{"ratio", "What is promised?", false, "cost"};
inline constexpr Topic hardnessTopic{"hardness", "Why can the error not shrink faster than 1/k?"};
inline constexpr Topic closureTopic{"closure", "Why may we keep only the terminals?"};
inline constexpr Topic compareTopic{"compare", "How do the methods compare?", false};
inline constexpr Topic mapTopic{"map", "A map of the proof"};
/// A case of `corners`, shown on another run.
inline constexpr Topic levelPairTopic{cornersTopic.keyword, "What if both dropped corners are at K?"};

} // namespace ghostwalk
