#pragma once

#include "engine/formats/detail/glance.h"

namespace ghostwalk {

// The two halves of each row of formatTable(). Every format has one file in readers/.

Likeness recogniseDot(const Glance& glance);
Likeness recogniseGraphml(const Glance& glance);
Likeness recogniseGml(const Glance& glance);
Likeness recogniseTrace(const Glance& glance);
Likeness recogniseTsplib(const Glance& glance);
Likeness recogniseStp(const Glance& glance);
Likeness recogniseTable(const Glance& glance);
Likeness recogniseNodeLink(const Glance& glance);
Likeness recogniseMatrixMarket(const Glance& glance);
Likeness recogniseSndlib(const Glance& glance);
Likeness recognisePajek(const Glance& glance);
Likeness recogniseDimacs(const Glance& glance);
Likeness recogniseGraph6(const Glance& glance);
Likeness recogniseMetis(const Glance& glance);
Likeness recogniseCountedEdges(const Glance& glance);
Likeness recogniseMatrix(const Glance& glance);
Likeness recogniseAdjacencyList(const Glance& glance);
Likeness recognisePoints(const Glance& glance);

Reading readNodeLink(std::string_view text, const ReadOptions& options);
Reading readMatrixMarket(std::string_view text, const ReadOptions& options);
Reading readSndlib(std::string_view text, const ReadOptions& options);
Reading readPajek(std::string_view text, const ReadOptions& options);
Reading readDimacs(std::string_view text, const ReadOptions& options);
Reading readGraph6(std::string_view text, const ReadOptions& options);
Reading readMetis(std::string_view text, const ReadOptions& options);
Reading readCountedEdges(std::string_view text, const ReadOptions& options);
Reading readMatrix(std::string_view text, const ReadOptions& options);
Reading readAdjacencyList(std::string_view text, const ReadOptions& options);
Reading readPoints(std::string_view text, const ReadOptions& options);

/// Throws InputError, with the format's name, for a known format that is not read.
void refuseOtherFormats(const Glance& glance, std::string_view extension);
/// Likewise for what only the shape of the rows tells. That is a guess, so a format's own marks come first.
void refuseOtherShapes(const Glance& glance);

struct Recognised {
    Format format = Format::Table;
    /// Present if the text had to be read to tell.
    std::optional<Reading> reading{};
    /// Present if it had to be read, and was refused.
    std::exception_ptr refusal{};
};
/// As detectFormat.
Recognised recognise(std::string_view text, std::string_view fileName, const ReadOptions& options);

} // namespace ghostwalk
