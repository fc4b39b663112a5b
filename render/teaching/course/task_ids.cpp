#include "render/teaching/course/task_ids.h"

#include "engine/base/containers.h"

#include <QCryptographicHash>
#include <QRegularExpression>
#include <QtEndian>

#include <set>

namespace ghostwalk {

namespace {

struct Wording {
    std::string answer;
    std::string opening;
    std::string ending;
};

/// Only letters and digits count, so that neither a new line break nor a new typesetter changes an id.
std::vector<std::string> wordsIn(const std::string& source) {
    QString text = qs(source).toLower().remove(QRegularExpression(R"(\\[a-z]+)"));
    std::ranges::replace_if(
        text, [](QChar letter) { return !letter.isLetterOrNumber(); }, ' ');
    return mapped(text.split(' ', Qt::SkipEmptyParts),
                  [](const QString& word) { return word.toStdString(); });
}

/// At the longest word near the middle, so that a word more or less changes only one half.
Wording halved(const std::string& answer, const std::string& question) {
    const std::vector<std::string> words = wordsIn(question);
    const auto middle = std::ranges::max_element(words.begin() + (sizeOf(words) + 2) / 4,
                                                 words.end() - sizeOf(words) / 4, {}, &std::string::size);
    return {answer, join({words.begin(), middle}, " "), join({middle, words.end()}, " ")};
}

Wording wordingOf(const Lesson::Part& part) {
    if (part.variants.empty()) {
        return halved("", part.source);
    }
    const Variant& first = part.variants.front();
    if (first.link.empty()) {
        return halved(first.number ? first.number->str() : join(wordsIn(first.rightSource), " "),
                      first.source);
    }
    const std::size_t settings = std::min(first.link.find('?'), first.link.size());
    const std::string graph = first.graph ? first.graph->sample + first.graph->path.filename().string() : "";
    return {first.link + ' ' + graph, first.link.substr(0, settings), first.link.substr(settings)};
}

int likenessOf(const std::string& first, const std::string& second) {
    int likeness = 0;
    for (int mark = 0; mark < sizeOf(markWeights); ++mark) {
        const int from = mark * markLength;
        likeness += first.compare(from, markLength, second, from, markLength) == 0 ? markWeights.at(mark) : 0;
    }
    return likeness;
}

std::string digestOf(std::string_view text, int length) {
    const QByteArray hash =
        QCryptographicHash::hash(QByteArray(text.data(), sizeOf(text)), QCryptographicHash::Sha256);
    return QString::number(qFromBigEndian<quint64>(hash.constData()), 36)
        .rightJustified(length, '0')
        .right(length)
        .toStdString();
}

constexpr int nameLength = 10;

} // namespace

std::string markFor(std::string_view text) {
    return digestOf(text, markLength);
}

CourseName::CourseName(const Course& course)
    : title(course.hasTitle ? digestOf(course.title, nameLength) : ""),
      origin(digestOf(course.origin, nameLength)) {}

void nameTasks(std::vector<Lesson>& lessons) {
    std::set<std::string> taken;
    for (Lesson& lesson : lessons) {
        for (const int at : indices(std::max(lesson.taskCount(), 1))) {
            Lesson::Part& part = lesson.parts[at];
            Wording words = wordingOf(part);
            do {
                part.id = markFor(lesson.key) + markFor(words.answer) + markFor(words.opening) +
                          markFor(words.ending);
                words.ending += '+';
            } while (!taken.insert(part.id).second);
        }
    }
}

bool isTaskId(const std::string& text) {
    return text.size() == markWeights.size() * markLength;
}

bool asksTheSame(const std::string& first, const std::string& second) {
    return first.substr(markLength) == second.substr(markLength);
}

std::map<std::string, std::string> matchTaskIds(const std::vector<std::string>& earlier,
                                                const std::vector<std::string>& present) {
    std::map<std::string, std::string> heirs;
    std::set<std::string> free(present.begin(), present.end());
    for (const std::string& id : earlier) {
        if (free.erase(id) > 0) {
            heirs[id] = id;
        }
    }
    struct Pairing {
        int likeness = 0;
        std::string earlier;
        std::string present;
    };
    std::vector<Pairing> pairings;
    for (const std::string& old :
         filtered(earlier, [&](const std::string& id) { return !heirs.contains(id); })) {
        for (const std::string& id : present) {
            if (const int likeness = likenessOf(old, id); likeness >= leastLikeness) {
                pairings.push_back({likeness, old, id});
            }
        }
    }
    std::ranges::stable_sort(pairings, std::greater(), &Pairing::likeness);
    for (const Pairing& pairing : pairings) {
        if (!heirs.contains(pairing.earlier) && free.erase(pairing.present) > 0) {
            heirs[pairing.earlier] = pairing.present;
        }
    }
    return heirs;
}

} // namespace ghostwalk
