#pragma once

#include "render/scene/prose.h"

#include <QJsonArray>

#include <functional>

namespace ghostwalk {

template <class Items, class Function = std::identity>
QJsonArray arrayOf(const Items& items, Function toValue = {}) {
    QJsonArray array;
    for (const auto& item : items) {
        if constexpr (std::is_convertible_v<decltype(toValue(item)), std::string_view>) {
            array.append(qs(toValue(item)));
        } else {
            array.append(toValue(item));
        }
    }
    return array;
}

} // namespace ghostwalk
