#include "render/teaching/tasks/typed_numbers.h"

#include "engine/base/containers.h"

#include <QRegularExpression>

namespace ghostwalk {

std::vector<Rational> readingsOf(const std::string& typed) {
    static const auto patterns =
        mapped(numberPatterns, [](const char* pattern) { return QRegularExpression(pattern); });
    static const QRegularExpression grouping(R"(\D)");
    std::vector<Rational> readings;
    for (const QRegularExpression& pattern : patterns) {
        const QRegularExpressionMatch match = pattern.match(QString::fromStdString(typed).trimmed());
        if (!match.hasMatch()) {
            continue;
        }
        const QString decimals = match.captured("decimals");
        const QString above = match.captured("whole").remove(grouping) + decimals;
        const QString below =
            match.captured("below").isEmpty() ? '1' + QString(decimals.size(), '0') : match.captured("below");
        const Rational size = Rational::parse((above + '/' + below).toStdString());
        readings.push_back(match.captured("minus").isEmpty() ? size : -size);
    }
    return readings;
}

} // namespace ghostwalk
