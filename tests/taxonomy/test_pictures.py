from itertools import combinations
from xml.etree import ElementTree

from lexnet.loaders.pictures import Drawing, Edge, Node, svg
from lexnet.loaders.pictures.svg import MOST_NODES

MEASURE = """[...document.querySelectorAll("g")].map(g => [
  g.querySelector("text").textContent,
  ...["rect", "text"].map(tag => g.querySelector(tag).getBoundingClientRect().toJSON())])"""


def test_a_sprout_as_graphml(cli, linked, tmp_path):
    path = tmp_path / "tree.graphml"
    assert cli("sprout", "cart", "--in", linked, "--details", "-o", path).status == 0
    graph = ElementTree.parse(path).find("{*}graph")
    assert [edge.attrib for edge in graph.iterfind("{*}edge")] == [
        {"source": "cart.n.1", "target": "dray.n.1"}
    ]
    assert (
        graph.find("*[@id='dray.n.1']/*[@key='node-definition']").text == "A low cart for barrels."
    )


def test_labels_stay_text_and_fit_boxes_that_do_not_overlap(page, tmp_path):
    labels = ["root", "<script>alert(1)</script>", "a & b", "leaf", "apart"]
    edges = [Edge("0", "1", "<is>"), Edge("0", "2"), Edge("3", "2"), Edge("1", "3")]
    path = tmp_path / "picture.svg"
    path.write_text(svg(Drawing("<t>", [Node(str(i), t) for i, t in enumerate(labels)], edges)))
    page.goto(path.as_uri())
    drawn = page.evaluate(MEASURE)
    assert [label for label, _, _ in drawn] == labels
    for _, box, text in drawn:
        assert box["left"] <= text["left"] < text["right"] <= box["right"]
    for (_, a, _), (_, b, _) in combinations(drawn, 2):
        apart = a["right"] < b["left"] or b["right"] < a["left"]
        assert apart or a["bottom"] < b["top"] or b["bottom"] < a["top"]


def test_a_huge_tree_is_cut_and_says_so():
    nodes = [Node(str(number), "x") for number in range(MOST_NODES + 5)]
    picture = svg(Drawing("", nodes, [Edge("0", node.id) for node in nodes[1:]]))
    assert len(ElementTree.fromstring(picture).findall("{*}g")) == MOST_NODES
    assert "The first 2,000 of 2,005 nodes" in picture
