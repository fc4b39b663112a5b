#pragma once

#include "render/publish/laid_out.h"
#include "render/publish/web/frames.h"
#include "render/teaching/topics/detours.h"

#include <QJsonArray>

namespace ghostwalk {

/// The stories of one web page, with the links between them.
class Book {
public:
    /// The monitor must outlive this object.
    Book(const PageOptions& options, const Monitor& monitor);

    /// How far a story's offers are followed, on a small graph.
    enum class Depth {
        /// No offers, and nothing to tap.
        Still,
        /// A run leads to all its detours. A detour has nothing to tap, and leads to those that the page has
        /// anyway.
        Brief,
        /// Also to other runs, and to every stop of a slider.
        Full
    };
    /// Each returns the story's number. A detour is added once, at the depth that is asked first.
    int addRun(const LaidOutStory& run, const std::vector<int>& steps, const View& view, Depth depth);
    int addDetour(const Detour& detour, const LaidOutStory& from, Depth depth);
    /// A frame of a run that the player cannot reach by itself, such as a probe on a large graph.
    QJsonObject stillOf(const LaidOutStory& run, int step, const View& view);

    /// For the stories that are added from now on.
    void setVocabulary(Vocabulary vocabulary) { vocabulary_ = std::move(vocabulary); }
    [[nodiscard]] SnippetStore& snippets() { return snippets_; }

    /// The whole page. `contents` has the title, and the lessons if there are any.
    [[nodiscard]] std::string page(QJsonObject contents) const;

private:
    int addStory(const LaidOutStory& laidOut, const std::string& name, const std::vector<int>& steps,
                 const View& view, Depth depth);
    QJsonArray offersOf(const LaidOutStory& laidOut, int step, const View& view, Depth depth);
    QJsonObject dialOf(const LaidOutStory& laidOut, const Dial& dial);

    PageOptions options_;
    const Monitor& monitor_;
    Vocabulary vocabulary_;
    SnippetStore snippets_;
    std::vector<QJsonObject> stories_;
    std::map<std::tuple<std::size_t, std::string, std::string>, int> detours_;
    /// The first story of each family of detours, by the number of terms withheld.
    std::map<std::pair<std::size_t, std::string>, int> families_;
    std::map<std::pair<std::shared_ptr<const Story>, std::vector<int>>, int> added_;
    std::map<std::string, int> timesNamed_;
};

} // namespace ghostwalk
