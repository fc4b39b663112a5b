#include "render/publish/web/run_page.h"

#include "render/publish/web/book.h"

namespace ghostwalk {

std::string toHtml(const LaidOutStory& laidOut, const std::vector<int>& steps, const View& view,
                   const PageOptions& options, const Monitor& monitor) {
    Book book(options, monitor);
    book.addRun(laidOut, steps, view, Book::Depth::Full);
    return book.page({{"title", qs(laidOut.story->title())},
                      {"theme", options.colours == ColourScheme::Dark ? "dark" : "light"}});
}

} // namespace ghostwalk
