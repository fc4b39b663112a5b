#include "render/stories/tell.h"

#include "render/stories/hardness/tap_story.h"
#include "render/stories/methods/method_story.h"
#include "render/stories/rounding/rounding_story.h"
#include "render/stories/rounding/short_story.h"

namespace ghostwalk {

std::shared_ptr<const Story> tell(std::shared_ptr<const Run> run) {
    if (run->reduction) {
        return std::make_shared<const TapStory>(std::move(run));
    }
    if (run->rival) {
        return tellRival(std::move(run));
    }
    if (run->rounding) {
        return std::make_shared<const RoundingStory>(std::move(run));
    }
    return tellWithoutRounding(std::move(run));
}

} // namespace ghostwalk
