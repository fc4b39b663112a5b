#pragma once

#include "render/scene/prose.h"

#include <array>

namespace ghostwalk {

struct TaskPhrase {
    std::string_view key;
    /// With a "{}" for each part.
    std::string_view text;
};

/// All that is said about a task besides its own words. The web page gets this table with its data.
inline constexpr auto taskPhrases = std::to_array<TaskPhrase>({
    {"lessonPlace", "Lesson {} of {}"},
    {"previousLesson", "Previous lesson"},
    {"nextLesson", "Next lesson"},
    {"finish", "Finish"},
    {"turn", "Your turn · task {} of {}"},
    {"turnWithOneTry", "Your turn · task {} of {} · one try"},

    {"check", "Check"},
    {"hint", "Hint"},
    {"show", "Show the answer"},
    {"skip", "Skip"},
    {"goOn", "Go on"},
    {"another", "Try another one"},

    {"numberExample", "A number, such as 3, 3.5 or 7/2"},
    {"tickSeveral", "More than one must be ticked."},
    {"selectAdvice", "Choose a vertex to select it, and again to undo that."},
    {"clearSelection", "Clear the selection"},
    {"buyAdvice", "Choose an edge to buy one more. After the most, it goes back to 0."},
    {"clearPurchase", "Start again"},

    {"untouched", "You have changed nothing yet."},
    {"notQuite", "Not quite."},
    {"neitherReading", "That is not it, whether you meant {} or {}."},
    {"hintHeading", "Hint."},
    {"hintCount", "Hint {} of {}"},
    {"stepShown", "That step was taken for you."},

    {"oneTry", "This one could be guessed, so only a first try counts."},
    {"practice", "You have earned this task already, so nothing is at stake."},
    {"lost", "This one can no longer count towards the lesson’s tick, but you can still finish it."},
    {"helped", "That took a second try or some help, so it does not count towards the lesson’s tick."},
    {"anotherCounts", "Another one can."},

    {"taskOpen", "Task {} is still to do."},
    {"taskSkipped", "Task {} was skipped."},
    {"taskHelped", "Task {} is done with help."},
    {"taskEarned", "✓ Task {} is done."},
    {"tryIt", "Try it"},
    {"tryItAgain", "Try it again"},
    {"tryTask", "Try task {}"},
    {"tryTaskAgain", "Try task {} again"},
    {"restart", "Go through the lesson again"},
    {"ticked", "✓ You have earned this lesson’s tick."},
    {"oneLacking", "No tick yet: 1 task has still to be solved on your own."},
    {"severalLacking", "No tick yet: {} tasks have still to be solved on your own."},
    {"finishedWithHelp", "This lesson is done with help, so it has no tick."},

    {"markTicked", "✓ done"},
    {"markHelped", "done with help"},
    {"markBegun", "{} of {} done"},
    {"forget", "Forget my progress"},
    {"forgetQuestion", "Forget all your progress in “{}”? This cannot be undone."},
    {"notKept", "Your progress cannot be stored here, so it lasts only until this is closed."},
    {"notSent",
     "Your score was not saved by the course platform. It will be sent again, so keep this page open."},

    {"yourMove", "Your move: what happens next?"},
    {"namedOfOne", "You named {} of 1 move"},
    {"namedOfSeveral", "You named {} of {} moves"},
    {"score",
     "Right at once: {}. After a hint or another try: {}. Shown to you: {}. That makes {} of {} points."},
});

/// A key that is not in the table, or another number of parts, does not compile.
template <std::size_t Count>
struct PhraseKey {
    consteval PhraseKey(const char* key) {
        const TaskPhrase* found = taskPhrases.begin();
        while (found->key != key) {
            ++found;
        }
        text = ProsePattern<Count>(found->text.data()).text;
    }
    std::string_view text;
};

template <class... Parts>
std::string phrase(PhraseKey<sizeof...(Parts)> key, const Parts&... parts) {
    return fmt::format(fmt::runtime(key.text), parts...);
}

} // namespace ghostwalk
