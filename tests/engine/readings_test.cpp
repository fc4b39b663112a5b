#include "engine/formats/advice.h"
#include "engine/formats/dot_writer.h"
#include "engine/formats/format_table.h"
#include "engine/formats/solution_writer.h"
#include "engine/formats/table_shape.h"
#include "tests/support/readings.h"

namespace ghostwalk::test {

namespace {

Document readingOf(const std::string& name, const ReadOptions& options = {}) {
    return loadDocument(sourcePath("tests/data/reading/" + name), options);
}

/// As readings.tsv writes a graph: u-v:cost, with ␣ for a space.
Instance graphListed(const std::string& listing) {
    std::string table = "source;target;cost\n";
    for (const std::string_view word : splitWords(listing)) {
        std::string row(word);
        std::ranges::replace_if(
            row, [](char c) { return c == '-' || c == ':'; }, ';');
        for (auto at = row.find("␣"); at != std::string::npos; at = row.find("␣")) {
            row.replace(at, std::string_view("␣").size(), " ");
        }
        table += row + (word.find(':') == std::string_view::npos ? ";1\n" : "\n");
    }
    return readTable(table).instance;
}

std::string repeated(const std::string& piece, int times) {
    return join(std::vector(times, piece), "");
}

} // namespace

TEST(Readings, FilesOfOtherProgramsAreTheGraphsThatTheyMean) {
    const std::string listing = readFile(sourcePath("tests/data/reading/readings.tsv"));
    TableRows rows(listing, '\t');
    rows.next();
    int read = 0;
    while (const auto row = rows.next()) {
        SCOPED_TRACE(row->cell(0));
        ReadOptions options;
        const std::string given = row->cell(1);
        const std::vector<std::string_view> words = splitWords(given);
        for (int at = 0; at < sizeOf(words); at += 2) {
            const std::string value(words[at + 1]);
            if (words[at] == "--cost") {
                options.costAttribute = value;
            } else {
                options.ends = {value.substr(0, value.find(',')), value.substr(value.find(',') + 1)};
            }
        }
        const std::string said = refusal([&] {
            EXPECT_EQ(contentsOf(*readingOf(row->cell(0), options).instance),
                      contentsOf(graphListed(row->cell(2))));
        });
        read += said == "accepted" ? 1 : 0;
        if (said != "accepted") {
            EXPECT_NE(row->cell(3), "") << said;
            EXPECT_THAT(said.substr(said.find(row->cell(0)) + row->cell(0).size()), HasSubstr(row->cell(3)));
        }
    }
    EXPECT_EQ(read, 71);
}

TEST(Readings, WhatFitsSeveralFormatsIsAskedAboutUnlessTheNameTells) {
    const std::string ring = readFile(sourcePath("tests/data/reading/metis_ring6.graph"));
    EXPECT_THAT(causeOf(ring), HasSubstr("could be METIS or edges under a count line"));
    EXPECT_EQ(parse(ring, "g.GRAPH").format, Format::Metis);
    EXPECT_EQ(readDocument(ring, "g.graph", {.format = Format::CountedEdges}).instance->edgeName(0), "2 – 6");
    EXPECT_THAT(causeOf("0 5 7\n5 0 6\n7 6 0"), HasSubstr("a table of edges or a matrix"));
    EXPECT_THAT(causeOf("4 3\n1 2\n2 3\n4 1"), HasSubstr("a table of edges or edges under a count line"));
    EXPECT_EQ(parse("10 20\n35 40\n61 7\n8 90").format, Format::Points) << "as edges, no two would meet";
    EXPECT_EQ(parse("1 2\n2 3\n3 1", "g.graph").format, Format::Table) << "a wrong name changes nothing";
    EXPECT_THAT(noticesOf("4 6\n2 3 4\n1 3 4\n1 2 4\n1 2 3"), HasSubstr("Read as METIS."));
}

TEST(Readings, AFileThatDoesNotAddUpIsRefusedRatherThanTakenForATable) {
    for (const auto& [text, cause] : std::vector<std::pair<std::string, std::string>>{
             {"4 6\n2 3 4\n1 3 4\n1 2 4\n1 2 2", "not mutual: “3” lists “4”"},
             {"4 4 1\n2 5 4 8\n1 5 3 6\n2 6 4 7\n1 9 3 7", "at the same cost"},
             {"4 5\n1 2 3\n2 3 4\n3 4 5", "announces 5 edges, but 3 rows follow"},
             {"0 1 2 3\n1 0 4 5\n2 4 0 6\n3 5 9 0", "g:4: the matrix is asymmetric"},
             {"0 1 2 3\n1 0 4 5\n2 4 0 6", "not square"},
             {",a,b,c\na,0,1,2\nc,1,0,4\nb,2,4,0", "row 2 of the matrix is “c”, but column 2 is “b”"},
             {"a: b c\nb: a\nc: b", "not mutual"},
             {"p edge 3 3\ne 1 2\ne 2 3", "g:1: the number of edges “3” does not match the 2"},
             {"p edge 3 1\ne 1 4", "g:2: the vertex “4” is not among the 3"},
             {"p max 2 1\na 1 2 3", "DIMACS problem that is not read"},
             {"%%MatrixMarket matrix coordinate real general\n2 3 1\n1 2 1", "not square"},
             {"*Vertices 2\n*Matrix\n0 1\n", "1 row for 2 vertices"},
             {"?SNDlib native format\nNODES (\n a ( 0 0 )\n", "not closed"},
             {">>graph6<<IheA@GUA", "wrong length"},
             {R"({"nodes": [{"id": "a"}], "links": [{"source": "a"}]})", "link 1 has no “target”"},
             {R"({"cities": []})", "nor a graph"},
             {"Id,Label\n1,Ash\n2,Birch\n3,Cedar", "a table of vertices"},
             {"city,population\nAsh,300\nBirch,20\nCedar,7", "a table of vertices"},
             {"[[1, 2], [2, 3]]", "a list in brackets"},
             {"from,to,length\na,b,3 km\nb,c,500 m", "g:3: the cost “500 m” is not in the same unit"},
             {"1 2 3 9\n2 3 1 9\n3 1 2 9", "could number the rows"}}) {
        EXPECT_THAT(causeOf(text), HasSubstr(cause)) << text;
    }
    EXPECT_THAT(causeOf("6 6\n2 6\n1 3\n2 4", "g.graph"), HasSubstr("ends after 3 of its 6 vertices"));
}

TEST(Readings, AGuessThatIsAbsurdAsANetworkIsNotTaken) {
    EXPECT_THAT(causeOf("ant bee\ncat dog\neel fox\ngnu hen\nibis jay"), HasSubstr("hardly a network"));
    EXPECT_THAT(causeOf(readFile(sourcePath("tests/data/reading/towns_then_roads.csv"))),
                HasSubstr("two tables"));
    EXPECT_EQ(readDocument("ant bee\ncat dog\neel fox\ngnu hen\nibis jay", "g", {.format = Format::Table})
                  .instance->edges.size(),
              5)
        << "whoever means it can say so";
    EXPECT_EQ(edgesOf("from to\na b\nc d\ne f\ng h"), "a-b:1 c-d:1 e-f:1 g-h:1")
        << "a header leaves nothing to guess";
}

TEST(Readings, AllAdviceWorksOnItsFile) {
    int advised = 0;
    std::vector<std::string> texts{"0 5 7\n5 0 6\n7 6 0", "1 2 3 9\n2 3 1 9\n3 1 2 9",
                                   "from,to,km,price\na,b,3,-4\nb,c,5,6"};
    for (const auto& entry : std::filesystem::directory_iterator(sourcePath("tests/data/reading"))) {
        texts.push_back(readFile(entry.path()));
    }
    for (const std::string& text : texts) {
        if (causeOf(text) != "accepted") {
            for (const ReadOptions& way : waysToRead(text, "g", {})) {
                EXPECT_EQ(refusal([&] { readDocument(text, "g", way); }), "accepted") << text;
                ++advised;
            }
        }
    }
    EXPECT_GE(advised, 5);
    EXPECT_THAT(waysToRead("from,to,km,price\na,b,3,-4\nb,c,5,6", "g", {}),
                Not(testing::Contains(testing::Field(&ReadOptions::costAttribute, "price"))));
}

TEST(Readings, NamesAreComposedButKeepTheirCase) {
    const std::string mixed = "graph { \"caf\u00e9\" -- a; a -- \"cafe\u0301\" }";
    EXPECT_EQ(edgesOf(mixed), "café-a:1 a-café:1");
    EXPECT_EQ(parse(mixed).instance->findVertex("cafe\u0301"), 0);
    EXPECT_EQ(readDot(mixed, {.namesAsWritten = true}).instance.vertices.size(), 3);
    EXPECT_THAT(noticesOf("from,to\nÉvry,a\na,évry"), HasSubstr("“Évry” and “évry”"));
}

TEST(Readings, NotANumberMattersOnlyWhereItIsUsed) {
    for (
        const std::string text :
        {R"({"nodes": [{"id": "a"}, {"id": "b"}], "links": [{"source": "a", "target": "b", "weight": 2, "load": NaN, "top": -Infinity}]})",
         "a b {'weight': 2, 'load': nan, 'top': inf}",
         R"(graph [ node [ id 0 label "a" ] node [ id 1 label "b" ] edge [ source 0 target 1 weight 2 load NAN top +INF ] ])"}) {
        EXPECT_EQ(edgesOf(text), "a-b:2");
        EXPECT_THAT(lowered(refusal([&] { edgesOf(text, "load"); })), HasSubstr("nan")) << text;
    }
}

TEST(Readings, ADotGraphEndsWhereItsBracesClose) {
    EXPECT_THAT(causeOf("graph{a--b; b--c} c--a; c--d}"), HasSubstr("after"));
    EXPECT_EQ(edgesOf("graph{a--b [label=\"}\"]} /* one\ntwo */ // three\n"), "a-b:1");
}

TEST(Readings, EachFormatHasItsRarerForms) {
    for (
        const auto& [text, edges] : std::vector<std::pair<std::string, std::string>>{
            {"% weights\n4 2 11\n7 2 5\n7 1 5 4 6\n7\n7 2 6", "1-2:5 2-4:6"},
            {"5 2\n3 4\n\n1\n1\n\n", "1-3:1 1-4:1"},
            {"p tw 3 2\n1 2\n2 3", "1-2:1 2-3:1"},
            {"%%MatrixMarket matrix array real symmetric\n3 3\n0\n1.5\n0\n0\n2\n0", "1-2:3/2 2-3:2"},
            {"*Vertices 3\n1 \"New York\"\n*Arcslist\n1 2 3\n2 1", "New York-2:1 New York-3:1"},
            {":Fa@x^", "0-1:1 0-2:1 1-2:1 5-6:1"},
            {R"({"links": [{"source": 0, "target": 1, "weight": 0.1}], "nodes": [{"name": "a"}, {"name": "b"}]})",
             "a-b:1/10"},
            {R"({"nodes": [{"id": [0, 0]}, {"id": [0, 1]}], "edges": [{"source": [0, 0], "target": [0, 1]}]})",
             "(0, 0)-(0, 1):1"},
            {"0\n3 0\n4 5 0", "1-2:3 1-3:4 2-3:5"},
            {"x;a;b;c\na;;2,5;-\nb;;;4\nc;;;", "a-b:5/2 b-c:4"},
            {",12,17,3\n12,,14,4\n17,14,,5\n3,4,5,", "1-2:12 1-3:17 1-4:3 2-3:14 2-4:4 3-4:5"},
            {",A,B,C\na,0,1,2\nb,1,0,3\nc,2,3,0", "a-b:1 a-c:2 b-c:3"},
            {"name,x,y\n,m,m\na,0,0\nb,3,4\nTotal,3,4", "a-b:5"},
            {"cost,b,a,id\n6,3,1,1\n4,2,3,2", "3-1:6 2-3:4"},
            {"id,a,b,cost\n-,-,-,km\n1,1,3,6\n2,3,2,4\nTotal,4,5,10", "1-3:6 3-2:4"},
            {"3 2\n1 2 7\n2 3 8\n2\n1 3", "1-2:7 2-3:8"},
            {"1 -> 2 7\n2 -> 3 8", "1-2:7 2-3:8"},
            {"\"V1\" \"V2\"\n\"1\" \"a\" \"b\"\n\"2\" \"b\" \"c\"", "a-b:1 b-c:1"},
            {"L1,a,b,3\nL2,b,c,4", "a-b:3 b-c:4"},
            {"a b {'note': 'x, y: 3', 'weight': Fraction(7, 2)}", "a-b:7/2"},
            {"TYPE: TSP\nDIMENSION: 3\nEDGE_WEIGHT_TYPE: MAN_3D\nEDGE_DATA_FORMAT: "
             "ADJ_LIST\nNODE_COORD_SECTION\n1 0 0 0\n2 1 2 3\n3 0 0 1\nEDGE_DATA_SECTION\n1 2 3 -1\n2 1 "
             "-1\n-1",
             "1-2:6 1-3:1"}}) {
        EXPECT_EQ(edgesOf(text), edges) << text;
    }
    EXPECT_THAT(parse("3 2\n1 2 7\n2 3 8\n2\n1 3").instance->terminals(), ElementsAre(0, 2));
    EXPECT_EQ(readDocument("1 2 3 9\n2 3 1 8\n3 1 2 7", "g", {.ends = std::array<std::string, 2>{"2", "3"}})
                  .instance->edges.at(1),
              (Edge{1, 2, 8}));
}

TEST(Readings, OppositeLengthsThatDifferInTheLastDigitAreOneEdge) {
    EXPECT_EQ(contentsOf(*readingOf("osmnx_last_digit.graphml", {"length"}).instance),
              "1 2 3 | 1-2:1788/25 1-3:132 2-3:556/5");
    const std::string distinct = "digraph { a -> b [cost=1000000000000001]; b -> a [cost=1000000000000000] }";
    EXPECT_EQ(parse(distinct).instance->edges.size(), 2);
    EXPECT_THAT(noticesOf(distinct), HasSubstr("the two directions differ"));
    EXPECT_THAT(noticesOf("a b\nb a\nb c\nc b"), HasSubstr("listed both ways"));
    EXPECT_EQ(edgesOf("graph { a -- b; b -- a }"), "a-b:1 b-a:1") << "DOT says that it is undirected";
}

TEST(Readings, CoordinatesOfferTheirDistances) {
    const std::string placed = R"(graph { a [pos="0,0"]; b [pos="1,1"]; c [pos="3,4"]; a -- b; a -- c })";
    EXPECT_THAT(parse(placed).possibleCosts, ElementsAre("distance"));
    EXPECT_EQ(edgesOf(placed, "distance"), "a-b:707/500 a-c:5");
    EXPECT_THAT(readDocument(placed, "g", {"distance"}).notices,
                ElementsAre(HasSubstr("rounded to the nearest 0.001")));
    // A quarter of a great circle of radius 6,371 km, and one degree of it.
    EXPECT_EQ(edgesOf("lat,lon\n0,0\n90,0\n0,1"), "1-2:10008 1-3:111 2-3:10008");
    EXPECT_THAT(refusal([] { edgesOf(R"(graph { a [pos="0,0"]; a -- b })", "distance"); }),
                HasSubstr("“b” has no coordinates"));
    EXPECT_EQ(edgesOf("graph { a -- b [distance=7] }", "distance"), "a-b:7");
    EXPECT_EQ(readingOf("geom.tsp").instance->edges.at(0).cost, 508'069);
}

TEST(Readings, MarkupAndStructureAreNotTakenForData) {
    const auto noticesIn = [](const std::string& name) { return join(readingOf(name).notices, " "); };
    EXPECT_EQ(readingOf("K2.dot").instance->k, std::nullopt);
    EXPECT_EQ(readingOf("html.dot").instance->title, "R&D net");
    EXPECT_EQ(readingOf("esc.dot").instance->title, "net: R&D second");
    EXPECT_THAT(noticesIn("strict.dot"), HasSubstr("1 repeated edge is merged"));
    EXPECT_THAT(noticesIn("dot_cluster_edge.dot"),
                HasSubstr("“clusterB” and “clusterA” are vertices of their own"));
    EXPECT_EQ(readingOf("nx_pos_tuple.gml").instance->vertices.at(1).position, (Point{1, 0}));
    EXPECT_THAT(readingOf("yed_edge_labels.graphml").possibleCosts, ElementsAre("distance", "label"));
    EXPECT_THAT(readingOf("root.stp").instance->terminals(), ElementsAre(0, 1, 2));
    EXPECT_THAT(noticesIn("root.stp"), HasSubstr("The root 1 is not listed as a terminal"));
    const ghostwalk::Run run =
        solveText("graph { root=x; a [terminal=true]; b [terminal=true]; a -- x -- b }");
    EXPECT_THAT(unusedParts(*run.instance, run.settings), ElementsAre(HasSubstr("“x” is no terminal")));
    Instance titled = *run.instance;
    titled.title = R"(\G &amp; <b>)";
    EXPECT_EQ(parse(writeDot(titled)).instance->title, titled.title);
}

TEST(Readings, OversizedFilesAreRefusedByTheirCounts) {
    const std::string names =
        join(mapped(indices(2'400), [](int at) { return fmt::format("n{}:p", at); }), ",");
    const std::string attributes =
        join(mapped(indices(30), [](int at) { return fmt::format("a{}=1", at); }), ",");
    for (const std::string& text :
         {fmt::format("graph {{ {0} -- {0} }}", names),
          fmt::format("graph {{ subgraph s {{ {} }} subgraph s {{}} -- subgraph s {{}} }}", names),
          fmt::format("graph {{ {} -- {} [{}] }}", names, repeated("a,", 1'000) + 'a', attributes),
          std::string("p edge 3000 1\n"), std::string("p sp 9 6000000\n"), std::string("*Vertices 2501\n"),
          std::string("%%MatrixMarket matrix coordinate real general\n9 9 6000000\n"),
          std::string(":~@??a@x^a@x^"), repeated(repeated("0,", 2'600) + "0\n", 9),
          "x,y\n" + repeated("1,2\n", 2'501), std::string("3000 1\n1 2 5")}) {
        EXPECT_THAT(causeOf(text), HasSubstr("limit of")) << text.substr(0, 60);
    }
}

TEST(Solutions, GuardWhatASpreadsheetTakesForADate) {
    const ghostwalk::Run run = solveText(R"(graph { k=2; "1-2" -- "Mar-1" -- "Mars-1" })");
    const std::string table = writeSolution(run, SolutionFormat::Csv);
    EXPECT_THAT(table, HasSubstr("\n'1-2,'Mar-1,1,12\n'Mar-1,Mars-1,"));
    EXPECT_EQ(edgesOf(table), "1-2-Mar-1:1 Mar-1-Mars-1:1");
}

TEST(Solutions, ReopenAsTheEdgesThatWereBought) {
    const ghostwalk::Run run = solveText(
        R"(graph { k=2; "=1+1" -- "a, \"b\"" [cost="1/3"]; "a, \"b\"" -- "#é" [cost=0.5]; "#é" -- "=1+1" [cost=99] })");
    EXPECT_EQ(writeSolution(run, SolutionFormat::Csv), "\xEF\xBB\xBFsource,target,cost,copies\n'=1+1,\"a, "
                                                       "\"\"b\"\"\",'1/3,12\n\"a, \"\"b\"\"\",'#é,0.5,12\n");
    for (const SolutionFormat format : {SolutionFormat::Csv, SolutionFormat::Dot}) {
        EXPECT_EQ(edgesOf(writeSolution(run, format)), "=1+1-a, \"b\":1/3 a, \"b\"-#é:1/2");
        EXPECT_EQ(edgesOf(writeSolution(run, format), "copies"), "=1+1-a, \"b\":12 a, \"b\"-#é:12");
    }
}

TEST(Readings, TownsWithoutAHeaderAreInDegreesAndItIsSaidEitherWay) {
    // Sydney, Tokyo and Lima, with the longitude first. The equator is 40,030 km long, so half is the most.
    const std::string world = "Sydney;151,21;-33,87\nTokyo;139,69;35,69\nLima;-77,04;-12,05\n";
    EXPECT_THAT(edgesOf(world), testing::StartsWith("Sydney-Tokyo:7827 "));
    EXPECT_THAT(noticesOf(world), HasSubstr("taken as longitude and then latitude"));
    const std::string plane = "a 0.00 0.00\nb 30.00 0.00\nc 0.00 40.00\n";
    EXPECT_EQ(edgesOf(plane), "a-b:30 a-c:40 b-c:50");
    EXPECT_THAT(noticesOf(plane), HasSubstr("If they are latitude and longitude"));
    EXPECT_THAT(noticesOf("Ash 0 0\nBirch 30 0\nCedar 0 40\n"), Not(HasSubstr("latitude")));
}

TEST(Readings, RowsOfNeighboursWithCostsAreToldFromATableWithMoreColumns) {
    EXPECT_EQ(edgesOf("town;first;km;second;km\nAsh;Birch;1,5;Cedar;2\nBirch;Cedar;3;;\nCedar;;;;\n"),
              "Ash-Birch:3/2 Ash-Cedar:2 Birch-Cedar:3");
    EXPECT_THAT(causeOf("Ash,Birch,1,Cedar,2\nBirch,Cedar,3\nDale,Ash,4,Birch\nCedar,Dale,5\n"),
                HasSubstr("g:3: the other rows give each neighbour and then its cost"));
    EXPECT_THAT(causeOf("Ash,Birch,1,Cedar,2\nBirch,Ash,7,Cedar,3\nCedar,Ash,2,Birch,3\n"),
                HasSubstr("Birch"));
    EXPECT_EQ(edgesOf("from,to,cost,owner,year\nAsh,Birch,1,Rail,1990\nBirch,Cedar,2,Road,1991\n"),
              "Ash-Birch:1 Birch-Cedar:2");
}

} // namespace ghostwalk::test
