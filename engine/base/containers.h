#pragma once

#include <algorithm>
#include <array>
#include <iterator>
#include <numeric>
#include <utility>
#include <vector>

namespace ghostwalk {

/// A container's size as an int, the type of all vertex and edge numbers.
template <class Container>
int sizeOf(const Container& container) {
    return static_cast<int>(std::size(container));
}

/// 0, 1, …, count − 1.
inline std::vector<int> indices(int count) {
    std::vector<int> all(count);
    std::iota(all.begin(), all.end(), 0);
    return all;
}

template <class T>
void sortUnique(std::vector<T>& items) {
    std::sort(items.begin(), items.end());
    items.erase(std::unique(items.begin(), items.end()), items.end());
}

template <class T>
void append(std::vector<T>& items, const std::vector<T>& more) {
    items.insert(items.end(), more.begin(), more.end());
}

/// Erases the elements at the given indices, which are in order.
template <class T>
void eraseAt(std::vector<T>& items, const std::vector<int>& doomed) {
    if (doomed.empty()) {
        return;
    }
    auto kept = static_cast<std::size_t>(doomed.front());
    auto next = doomed.begin();
    for (std::size_t at = kept; at < items.size(); ++at) {
        if (next != doomed.end() && static_cast<std::size_t>(*next) == at) {
            ++next;
        } else {
            items[kept++] = std::move(items[at]);
        }
    }
    items.resize(kept);
}

template <class T, class Predicate>
std::vector<T> filtered(std::vector<T> items, Predicate keep) {
    std::erase_if(items, [&](const T& item) { return !keep(item); });
    return items;
}

template <class Container, class Function>
auto mapped(const Container& items, Function function) {
    std::vector<std::decay_t<decltype(function(*std::begin(items)))>> results;
    results.reserve(std::size(items));
    for (const auto& item : items) {
        results.push_back(function(item));
    }
    return results;
}

template <class Container, class T>
bool includes(const Container& items, const T& item) {
    return std::find(std::begin(items), std::end(items), item) != std::end(items);
}

/// Joins lambdas into one visitor for std::visit.
template <class... Cases>
struct Overloaded : Cases... {
    using Cases::operator()...;
};
template <class... Cases>
Overloaded(Cases...) -> Overloaded<Cases...>;

} // namespace ghostwalk
