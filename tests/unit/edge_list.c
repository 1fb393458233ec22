/* Edge lists as people have them. */
#include "support.h"

#include "edge_lists/edge_list.h"

#include <stdio.h>
#include <stdlib.h>
#include <string.h>

/* Returns the degrees as digits, in the sites' order, or else the problem. */
static const char *read_bytes(const char *bytes, size_t size, EdgeCounts *counts) {
    static Problem answer;
    EdgeList list = {0};
    SiteGraph graph = {0};
    char *text = network_text(bytes, size, &answer);
    if (text && edge_list_read(&list, text, (EdgeHints){0}, &answer) &&
        graph_assemble(&graph, &list.edges, counts, &answer)) {
        memset(answer.text, 0, sizeof answer.text);
        for (uint32_t i = 0; i < graph.sites; i++)
            answer.text[i] = (char)('0' + graph_degree(&graph, i));
    }
    edge_list_free(&list);
    free(text);
    graph_free(&graph);
    return answer.text;
}

static const char *read_text(const char *text, EdgeCounts *counts) {
    return read_bytes(text, strlen(text), counts);
}

Test(edge_list, every_form_of_a_triangle_with_a_tail_is_the_same_graph) {
    const char *const forms[] = {
        "0 1\n1 2\n2 0\n2 3",
        "# Nodes: 4 Edges: 4\n# FromNodeId\tToNodeId\n30\t7\n7\t30\n7\t1412\n1412\t30\n1412\t5\n",
        "% sym unweighted\n% 4 4 4\n1 2 1 1082040961\n2  3 1 1082155839\n3 1 1 5\n3 4 1 6 \n",
        "%%MatrixMarket matrix coordinate pattern symmetric\n%\n4 4 4\n1 2\n2 3\n3 1\n3 4\n",
        "a b {'weight': 2, 'color': 'red'}\nb c {}\nc a {'label': 'x y'}\nc d {}\n",
        "a,b,{'weight': 2, 'color': 'red'}\nb,c,{}\nc,a,{}\nc,d,{}\n",
        "a, b, {}\nb, c, {}\nc, a, {}\nc, d, {}\n",
        "(0, 0) (0, 1) {}\n(0, 1) (1, 1) {}\n(1, 1) (0, 0) {}\n(1, 1) (2, 1) {}\n",
        "(0, 0) (0, 1)\n(0, 1) (1, 1)\n(1, 1) (0, 0)\n(1, 1) (2, 1)\n",
        "\xEF\xBB\xBFSource,Target,Weight\r\n1,2,0.5\r\n2,3,1\r\n,,\r\n3,1,1\r\n3,4,2\r\n",
        "sep=;\rvon;nach;Gewicht\rBonn;Köln;1,5\rKöln;Bad Ems;2\rBad Ems;Bonn;1\rBad Ems;Ulm;3\r",
        "\"Doe, J\",\"Roe, \"\"R\"\"\"\n\"Roe, \"\"R\"\"\",Poe\nPoe,\"Doe, J\"\nPoe , O'Moe\n",
        "New York\tRome\nRome\tSão Paulo\nSão Paulo\tNew York\nSão Paulo\tLa Paz\n",
        "Id,Type,Target,Source\n0,U,2,1\n1,U,3,2\n2,U,1,3\n3,U,4,3\n",
        ",source,target\n0,a,b\n1,b,c\n2,c,a\n3,c,d\n",
        ",0,1\n0,5,6\n1,6,7\n2,7,5\n3,7,8\n",
        "\"from\" \"to\"\n\"1\" 5 6\n\"2\" 6 7\n\"3\" 7 5\n\"4\" 7 8\n",
        "first second\n1 2\n2 3\n3 1\n3 4\n",
        "1,2.0\n2,3.0\n3,1.0\n3,4.0\n",
        "1.0e+00 2.0e+00\n2.0e+00 3.0e+00\n3.0e+00 1.0e+00\n3.0e+00 4.0e+00\n",
        "u v\nv w\nw u\nw x\n",
        "hub 1\n1 2\n2 hub\n2 3\n",
        "1,2 # one, two\n2,3\n3,1\n3,4\t# last\n",
    };
    for (size_t i = 0; i < COUNT_OF(forms); i++) {
        EdgeCounts counts = {0};
        cr_expect_str_eq(read_text(forms[i], &counts), "2231", "form %zu: %s", i,
                         read_text(forms[i], &counts));
        cr_expect_eq(counts.components, 1, "form %zu", i);
    }
    const char utf16[] = "\xFF\xFE"
                         "a\0\t\0b\0\r\0\n\0b\0\t\0c\0";
    cr_expect_str_eq(read_bytes(utf16, sizeof utf16 - 1, &(EdgeCounts){0}), "121");
}

Test(edge_list, the_two_sides_of_a_bipartite_network_are_numbered_apart) {
    cr_expect_str_eq(read_text("% bip unweighted\n1 1\n1 2\n2 1\n", &(EdgeCounts){0}), "2211");
}

Test(edge_list, loops_repeats_and_components_are_counted) {
    EdgeCounts counts;
    cr_expect_str_eq(read_text("8 9\n5 5\n1 2\n2 1\n1 1\n2 3\n1 2\n9 8\n", &counts), "121");
    cr_expect(counts.loops == 2 && counts.repeats == 3 && counts.edges == 3);
    cr_expect(counts.sites == 6 && counts.components == 3);
    read_text("a b\nc d\nd e\n", &counts);
    cr_expect_eq(counts.components, 2, "a first edge of names is no header");
}

Test(edge_list, what_is_no_edge_list_is_refused_with_the_reason) {
    const char *const cases[][2] = {
        {"", "no edge"},
        {"# nothing\nsource,target\n", "no edge"},
        {"1 1\n", "no edge"},
        {"1 2\n2 3\n\n4\n", "line 4"},
        {"1,2\n2 3\n", "line 2"},
        {",3,4,\n1,,\n", "no row has a site"},
        {"0 1 2\n1 2\n2\n", "adjacency list"},
        {"a {}\n", "line 1"},
        {"New York Rome {}\n", "names with spaces"},
        {"0,1,1\n1,0,1\n1,1,0\n", "adjacency matrix"},
        {"<?xml version='1.0'?>\n<graphml a='b'>\n", "GraphML"},
        {"*Vertices 3\n1 a\n", "Pajek"},
        {"\x1f\x8b\x08", "compressed"},
        {"PK\x03\x04", "compressed"},
    };
    for (size_t i = 0; i < COUNT_OF(cases); i++) {
        const char *answer = read_text(cases[i][0], &(EdgeCounts){0});
        cr_expect_not_null(strstr(answer, cases[i][1]), "case %zu: %s", i, answer);
    }
}
