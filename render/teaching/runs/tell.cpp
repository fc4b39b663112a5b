#include "render/teaching/runs/tell.h"

#include "render/teaching/runs/methods/method_story.h"
#include "render/teaching/runs/reduction/tap_story.h"
#include "render/teaching/runs/rounding/rounding_story.h"
#include "render/teaching/runs/rounding/short_story.h"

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
