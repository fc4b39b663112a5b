#include "engine/formats/dot_writer.h"
#include "engine/formats/format_table.h"
#include "tests/support/fixtures.h"
#include "tests/support/reader_check.h"
#include "tests/support/readings.h"

namespace ghostwalk::test {

namespace {

std::string cities(const std::string& type, const std::string& rest) {
    return "NAME: t\nTYPE: TSP\nDIMENSION: 3\nEDGE_WEIGHT_TYPE: " + type + '\n' + rest;
}

} // namespace

TEST(Dot, ReadsEverythingThatTheFormatDefines) {
    const Instance instance = *parse(R"(graph { problem=round; k=6; root=b; label="T"; comment="One\nTwo";
        a [pos="1.5,-2!"]; b [terminal=true];
        a -- b [cost=0.1, lower=1, upper=2, y="7/2"]; b -- a [weight=3, link=true]; })")
                                   .instance;
    EXPECT_EQ(std::tuple(instance.problem, instance.k, instance.root, instance.title, instance.comment),
              std::tuple(Problem::Round, 6, 1, "T", "One\nTwo"));
    EXPECT_THAT(instance.vertices, ElementsAre(Vertex{"a", Point{1.5, -2}}, Vertex{"b", {}, true}));
    EXPECT_THAT(instance.edges, ElementsAre(Edge{0, 1, Rational(1, 10), 1, 2}, Edge{1, 0, 3, 0, {}, true}));
    EXPECT_THAT(instance.y, ElementsAre(Rational(7, 2), 0));
}

TEST(Dot, KeepsFileOrderAndTakesTheNamedCost) {
    EXPECT_EQ(
        edgesOf("graph { z; m; a -- m [km=4]; z -- a [km=5, cost=9]; subgraph { m -- z [km=6] } }", "km"),
        "a-m:4 z-a:5 m-z:6");
    EXPECT_THAT(refusal([] { edgesOf("graph { a -- b [km=4] }", "miles"); }),
                HasSubstr("no edge has the attribute “miles”; those with numbers are “km”"));
}

TEST(Dot, MergesOnlyOppositeEdgesOfEqualCost) {
    const std::string text = "digraph { a -> b [cost=1]; b -> a [cost=1]; b -> a [cost=1]; b -> c [cost=2]; "
                             "c -> b [cost=3]; c -> c }";
    EXPECT_EQ(edgesOf(text), "a-b:1 b-a:1 b-c:2 c-b:3");
    EXPECT_THAT(noticesOf(text),
                testing::AllOf(HasSubstr("1 self-loop is left out"), HasSubstr("1 pair of opposite edges")));
}

TEST(Dot, NamesFileLineAndCause) {
    EXPECT_EQ(causeOf("graph {\n a -- b\n\n b -- c [\n cost=-1,\n color=red\n ]\n c -- a\n}", "f.dot"),
              "f.dot:5: cost “-1” is negative");
    EXPECT_EQ(causeOf("graph {\n edge [cost=x];\n a -- b }"), "g:2: cost “x” is not a number");
    EXPECT_EQ(causeOf("graph {\n a -- b [lower=3, upper=2] }"),
              "g:2: the lower bound 3 is above the upper bound 2");
    EXPECT_EQ(causeOf("graph {\n a -- b;\n root=c }"), "g:3: root “c” is not a vertex of the graph");
    EXPECT_EQ(causeOf("graph { }"), "g: the graph is empty");
    EXPECT_THAT(causeOf("graph {\n a -- b [y=7/2] }"), HasSubstr("g:2: a fraction needs quotes"));
    EXPECT_THAT(causeOf("graph {\n a -- b [cost=1e5] }"),
                HasSubstr("g:2: the word that starts with “1e” needs quotes"));
    EXPECT_THAT(causeOf("graph {\n a -> b }"), HasSubstr("g:2: DOT does not allow “->”"));
    EXPECT_THAT(causeOf("graph {\n a -- b [cost="), HasSubstr("g:2: the file ends in the middle"));
    EXPECT_THAT(causeOf("graph {\n a -- \"b\n}\n"), HasSubstr("g:2: a quote opens here"));
    EXPECT_THAT(causeOf("graph { a -- b }\n c -- d"), HasSubstr("g:2: there is stray text"));
    EXPECT_THAT(causeOf("graph { problem=mst; a -- b }"), HasSubstr("the problems are ecss, ecsm"));
}

TEST(Dot, ABadFileLeavesNothingBehindForTheNext) {
    // A warning stops the parse at the end of its line, here in the middle of something.
    for (const char* const open : {"\"x\ny\"", "/* x\ny */ z", "<<<x\ny>>>"}) {
        EXPECT_NE(causeOf(fmt::format("graph {{ 1a -- {} }}", open)), "accepted");
        EXPECT_EQ(edgesOf("graph { a -- \"b\" }"), "a-b:1") << open;
    }
}

TEST(Limits, AreRefusedBeforeTheGraphIsBuilt) {
    const std::string many = join(mapped(indices(2'400), [](int i) { return std::to_string(i); }), " ");
    EXPECT_THAT(causeOf(fmt::format("graph {{ {{{0}}} -- {{{0}}} }}", many)),
                HasSubstr("limit of 5 million edges"));
    EXPECT_THAT(
        causeOf(fmt::format("graph {{ {}\n{} }}", many,
                            join(mapped(indices(200), [](int i) { return fmt::format("x{}", i); }), " "))),
        HasSubstr("g:2: the graph has more than the limit of 2,500 vertices"));
    EXPECT_THAT(causeOf("graph " + std::string(100, '{')), HasSubstr("nested deeper"));
    EXPECT_THAT(causeOf("graph [" + join(std::vector<std::string>(100, " a ["), "")),
                HasSubstr("nested deeper"));
    EXPECT_THAT(causeOf("<graphml>" + join(std::vector<std::string>(100, "<a>"), "")),
                HasSubstr("nested deeper"));
    EXPECT_THAT(causeOf("{\"a\":" + std::string(100, '[')), HasSubstr("nested deeper"));
    EXPECT_THAT(causeOf("DIMENSION: 2000000000\nEDGE_WEIGHT_TYPE: EXPLICIT\n"),
                HasSubstr("g:1: the graph has more than the limit of 2,500"));
    EXPECT_THAT(causeOf("SECTION Graph\nNodes 3\nEdges 6000000\n"), HasSubstr("5 million edges"));
    EXPECT_THAT(causeOf("graph { a -- b [cost=\"1e999999\"] }"), HasSubstr("limit of 100 digits"));
    EXPECT_THAT(causeOf("graph { k=1000000000001; a -- b }"), HasSubstr("limit of 10^12"));
    EXPECT_THAT(causeOf(std::string((64U << 20U) + 1, ' ')), HasSubstr("limit of 64 MB"));
}

TEST(Tsplib, RoundsEachKindOfDistanceByItsOwnRule) {
    // The distances are √5 = 2.24, √13 = 3.61 and √2 = 1.41; for ATT ten times the points, over √10.
    const std::string points = "NODE_COORD_SECTION\n1 0 0\n3 2 3\n2 1 2\nEOF\n";
    EXPECT_EQ(edgesOf(cities("EUC_2D", points)), "1-2:2 1-3:4 2-3:1");
    EXPECT_EQ(edgesOf(cities("CEIL_2D", points)), "1-2:3 1-3:4 2-3:2");
    EXPECT_EQ(edgesOf(cities("ATT", "NODE_COORD_SECTION\n1 0 0\n2 10 20\n3 2e1 30\n")), "1-2:8 1-3:12 2-3:5");
    // A degree is 111.3 km, and 0.30 means 30 minutes.
    EXPECT_EQ(edgesOf(cities("GEO", "NODE_COORD_SECTION\n1 0 0\n2 0 1\n3 0 -0.30\n")),
              "1-2:112 1-3:56 2-3:167");
}

TEST(Tsplib, AllMatrixFormsGiveOneGraph) {
    const std::vector<std::pair<const char*, const char*>> forms{
        {"FULL_MATRIX", "0 1 2 3 1 0 4 5 2 4 0 6 3 5 6 0"},
        {"UPPER_ROW", "1 2 3\n4 5\n6"},
        {"LOWER_COL", "1 2 3 4 5 6"},
        {"LOWER_ROW", "1 2 4 3 5 6"},
        {"UPPER_COL", "1 2 4 3 5 6"},
        {"UPPER_DIAG_ROW", "0 1 2 3 0 4 5 0 6 0"},
        {"LOWER_DIAG_COL", "0 1 2 3 0 4 5 0 6 0"},
        {"LOWER_DIAG_ROW", "0 1 0 2 4 0 3 5 6 0"},
        {"UPPER_DIAG_COL", "0 1 0 2 4 0 3 5 6 0"}};
    for (const auto& [form, cells] : forms) {
        EXPECT_EQ(edgesOf(fmt::format("DIMENSION : 4\nEDGE_WEIGHT_TYPE : EXPLICIT\nEDGE_WEIGHT_FORMAT : "
                                      "{}\nEDGE_WEIGHT_SECTION:\n{}",
                                      form, cells)),
                  "1-2:1 1-3:2 1-4:3 2-3:4 2-4:5 3-4:6")
            << form;
    }
}

TEST(Tsplib, RefusesWithLineAndCause) {
    EXPECT_THAT(causeOf("TYPE: ATSP\nDIMENSION: 3\nEDGE_WEIGHT_TYPE: EXPLICIT\n"),
                HasSubstr("g:1: TYPE “ATSP” is asymmetric"));
    EXPECT_THAT(causeOf(cities("EXPLICIT",
                               "EDGE_WEIGHT_FORMAT: FULL_MATRIX\nEDGE_WEIGHT_SECTION\n0 1 2\n9 0 3\n2 3 0")),
                HasSubstr("g:8: the matrix is asymmetric"));
    EXPECT_THAT(causeOf(cities("EUC_2D", "NODE_COORD_SECTION\n1 0 0\n2 1 1\nEOF")),
                HasSubstr("g:8: the data ends early"));
    EXPECT_THAT(causeOf(cities("EUC_2D", "NODE_COORD_SECTION\n1 0 0\n2 1 1\n3 2 2\n4 3 3")),
                HasSubstr("g:9: there are more numbers"));
    EXPECT_THAT(causeOf(cities("EUC_2D", "NODE_COORD_SECTION\n1 0 0\n1 1 1\n3 2 2")),
                HasSubstr("g:7: the city “1” is listed twice"));
    EXPECT_THAT(causeOf(cities("XRAY1", "NODE_COORD_SECTION\n")),
                HasSubstr("g:4: EDGE_WEIGHT_TYPE “XRAY1” is not one of"));
}

TEST(Stp, ChecksItsCountsAndItsEnds) {
    const std::string graph = "SECTION Graph\nNodes 3\nEdges 2\nE 1 2 5\nE 2 3 6\nEND\n";
    EXPECT_THAT(parse(graph + "SECTION Terminals\nTerminals 2\nT 3\nT 1\nEND\nEOF").instance->terminals(),
                ElementsAre(0, 2));
    EXPECT_THAT(causeOf(graph + "SECTION Terminals\nTerminals 2\nT 3\nEND"),
                HasSubstr("g:8: Terminals “2” does not match the 1"));
    EXPECT_THAT(causeOf(graph + "SECTION Terminals\nT 4\nEND"),
                HasSubstr("g:8: the vertex “4” is not among the 3 nodes"));
    EXPECT_THAT(causeOf(graph + "SECTION Terminals\nT 1\n"), HasSubstr("has no END"));
}

TEST(NetworkFiles, KeepRepeatedLabelsApartAndParallelEdgesParallel) {
    const std::string gml =
        R"(graph [ node [ id 7 label "Z&#252;rich" Longitude 8 Latitude 47 ] node [ id 8 label "Z&uuml;rich" ]
        edge [ source 7 target 8 ] edge [ source 8 target 7 ] edge [ source 8 target 8 ] ])";
    EXPECT_EQ(edgesOf(gml), "Zürich-Zürich (2):1 Zürich (2)-Zürich:1");
    EXPECT_THAT(noticesOf(gml), testing::AllOf(HasSubstr("every edge costs 1"), HasSubstr("self-loop"),
                                               HasSubstr("repeats the label"), HasSubstr("no coordinates")));
    EXPECT_THAT(causeOf("graph [ node [ id 1 ]\n edge [ source 1 target 2 ] ]"),
                HasSubstr("g:2: an edge ends at “2”"));
    EXPECT_THAT(causeOf("graph [ node [ id 1 ]\n node [ id 1 ] ]"),
                HasSubstr("g:2: two vertices have the id “1”"));
}

TEST(Graphml, TakesDefaultsAndYedLabelsButNoEntities) {
    EXPECT_EQ(
        edgesOf(
            R"(<graphml><key id="w" for="edge" attr.name="weight"><default>2</default></key><graph edgedefault="directed">
        <edge source="n0" target="n1"/><edge source="n1" target="n0"/><edge source="n0" target="n1"><data key="w">1E1</data></edge>
        <node id="n0"><data key="g"><y:ShapeNode><y:NodeLabel>A &amp; B</y:NodeLabel></y:ShapeNode></data></node><node id="n1"/></graph></graphml>)"),
        "A & B-n1:2 A & B-n1:10");
    EXPECT_THAT(causeOf("<!DOCTYPE g [<!ENTITY x SYSTEM \"other.txt\">]><graphml/>"),
                HasSubstr("entity declarations are not accepted"));
    EXPECT_THAT(causeOf("<graphml>\n<graph>\n</graphml>"), HasSubstr("g:3: the XML is malformed"));
    EXPECT_THAT(causeOf("<?xml version=\"1.0\"?><svg/>"), HasSubstr("not GraphML"));
}

TEST(Tables, ReadAsPeopleSaveThem) {
    const std::vector<std::string> spellings{
        "source,target,cost\na,b,1.5\nb,c,2000\n",
        "a b 1.5\n# remark\nb   c\t2e3",
        "a b 1,5\nb c 2000",
        "a,b,1.5\n\nb,c,2000",
        "sep=|\nFROM|TO|Cost\na|b|1.5\nb|c|2000",
        "Cables 2026;;\n;;\nWeight;Target;Source;Note\n1,5;b;a;\"x;y\"\n;;\n2.000;c;b;\n",
        "City A\tCity B\tkm\n a \tb\t1.5\nb\tc\t2 000",
        "id,u,v,length\n1,a,b,\"1.5\"\n2,b,c,\"2,000\"",
        "a b {'weight': 1.5, 'kind': 'x'}\nb c {'weight': 2000}",
        "My network\na b 3/2\nb c 2000"};
    for (const std::string& text : spellings) {
        EXPECT_EQ(edgesOf(text), "a-b:3/2 b-c:2000") << text;
    }
    EXPECT_EQ(edgesOf("u v\nv w\nw u"), "u-v:1 v-w:1 w-u:1");
    EXPECT_EQ(edgesOf("New York,Los Angeles\nLos Angeles,Boston"),
              "New York-Los Angeles:1 Los Angeles-Boston:1");
    EXPECT_THAT(noticesOf("Cables\nfrom,to,km,owner\na,b,3,x"),
                testing::AllOf(HasSubstr("line 1 (“Cables”) is left out"),
                               HasSubstr("“km” is taken as the cost"), HasSubstr("“owner” is left out")));
}

TEST(Tables, NameWhatIsAmbiguous) {
    EXPECT_THAT(causeOf("from,to,km,euros\na,b,3,4"),
                HasSubstr("g:1: the columns “km” and “euros” could each be the cost"));
    EXPECT_EQ(edgesOf("from,to,km,euros\na,b,3,4", "Euros"), "a-b:4");
    EXPECT_THAT(causeOf("from;to;cost\na;b;1.234"), HasSubstr("g:2: “1.234” is ambiguous"));
    EXPECT_THAT(causeOf("from;to;cost\na;b;1,5\nb;c;2.5"), HasSubstr("g:3: “2.5” marks its decimals"));
    EXPECT_THAT(causeOf("from,to,cost\na,b,1,5"), HasSubstr("g:2: this row has 4 cells"));
    EXPECT_THAT(causeOf("from,to,cost\na,,1"), HasSubstr("g:2: the row “a  1” does not name two vertices"));
    EXPECT_THAT(causeOf("from,to,cost\na,b,1\nb,c,n/a"), HasSubstr("g:3: cost “n/a” is not a number"));
    EXPECT_THAT(causeOf("from,to,cost\na,\"b,1"), HasSubstr("g:2: a quote is never closed"));
}

TEST(Encodings, AllGiveTheSameNames) {
    using namespace std::string_literals;
    const std::vector<std::string> files{"\xEF\xBB\xBFé,b\r\nb,€\r\n", "\xE9,b\rb,\x80\x1A",
                                         "\xFF\xFE\xE9\0,\0b\0\n\0b\0,\0\xAC\x20"s,
                                         "\0\xE9\0,\0b\0\n\0b\0,\x20\xAC"s};
    for (const std::string& bytes : files) {
        EXPECT_EQ(edgesOf(bytes), "é-b:1 b-€:1");
    }
    EXPECT_EQ(edgesOf("é,b\nb,\x80"), "é-b:1 b-€:1") << "one stray byte must not garble the rest";
    EXPECT_THAT(noticesOf(files[1]), HasSubstr("Windows-1252"));
    EXPECT_THAT(causeOf("PK\3\4"), HasSubstr("save the sheet as CSV"));
    EXPECT_THAT(causeOf(" \n"), HasSubstr("the file is empty"));
}

TEST(Detection, GoesByContentWhateverTheName) {
    EXPECT_EQ(parse("/* x */ strict graph \"a b\" { a -- b }", "g.csv").format, Format::Dot);
    EXPECT_EQ(parse("Creator \"yEd\"\ngraph\n[ node [ id 1 ] node [ id 2 ] ]", "g.dot").format, Format::Gml);
    EXPECT_EQ(parse("graph,tree\ntree,forest", "g.gml").format, Format::Table);
    EXPECT_THAT(causeOf("grph { a -- b }", "g.dot"), HasSubstr("DOT does not allow “grph”"));
    EXPECT_EQ(parse("c remark\np edge 2 1\ne 1 2", "g.graph").format, Format::Dimacs);
    EXPECT_THAT(refusal([] { loadDocument("/no/such/file.dot"); }), HasSubstr("cannot be opened"));
}

TEST(Detection, AFormatsMarksOutweighTheShapeOfItsRows) {
    // By its rows alone this is a table of vertices: a header "NAME", and columns in which nothing recurs.
    std::string text = "NAME: far\nTYPE: TSP\nDIMENSION: 90\nEDGE_WEIGHT_TYPE: EUC_2D\nNODE_COORD_SECTION\n";
    for (int city = 1; city <= 90; ++city) {
        text += fmt::format("{} {} {}\n", city, 1'000 + 7 * city, 50'000 + city * city);
    }
    EXPECT_EQ(parse(text, "far").format, Format::Tsplib);
}

TEST(Fuzzing, EarlierFindingsStayMended) {
    int replayed = 0;
    auto readers = mapped(formatTable(), [](const FormatRow& row) { return row.keyword; });
    readers.emplace_back("document");
    for (const auto& file : std::filesystem::recursive_directory_iterator(sourcePath("tests/data"))) {
        for (const std::string_view reader : readers) {
            if (file.is_regular_file()) {
                EXPECT_NO_THROW(checkReader(reader, readFile(file.path()))) << reader << ' ' << file;
                ++replayed;
            }
        }
    }
    EXPECT_GT(replayed, 0);
}

} // namespace ghostwalk::test
