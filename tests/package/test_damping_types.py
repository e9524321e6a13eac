import pytest

from checker.errors import InputError
from checker.formats.yaml.loader import Node
from checker.formats.yaml.schema_check import load_schema
from checker.package.damping.type_names import TYPES, read_type, types_suggested_by


def read(text):
    return read_type(Node(text, "package.yaml", 7, text))


def test_each_type_of_the_schema_reads_as_itself():
    schema = load_schema("manifest/damping.json")
    assert tuple(schema["items"]["properties"]["type"]["examples"]) == TYPES == tuple(map(read, TYPES))


@pytest.mark.parametrize(
    ("text", "meant"),
    [
        ("Reinforced concrete", "reinforced-concrete"),
        ("R/C", "reinforced-concrete"),
        ("Concrete, pre-stressed", "prestressed-concrete"),
        ("Post-tensioned concrete", "prestressed-concrete"),
        ("Bolted steel, bearing", "bearing-bolted-steel"),
        ("Bolted steel with bearing connections", "bearing-bolted-steel"),
        ("Slip-critical bolted steel", "friction-bolted-steel"),
        ("WELDED STEEL STRUCTURES", "welded-steel"),
        ("Piping systems", "piping"),
        ("Cable trays, fully loaded", "cable-tray-full"),
        ("Welded HVAC duct", "duct-welded"),
        ("Pressure vessels", "vessel"),
        ("Tank (impulsive mode)", "tank-impulsive"),
        ("Tank, convective", "sloshing"),
        ("Backfill", "soil"),
        ("Foundation soil, strain-compatible", "soil"),
        ("Prestressed concrete containment", "prestressed-concrete"),
        ("Reinforced concrete shear walls, cracked", "reinforced-concrete"),
        ("Welded steel or bolted steel with friction connections", "welded-steel"),
        ("Reinforced and prestressed concrete", "prestressed-concrete"),
        ("Cable trays, empty", "cable-tray-empty"),
        ("Cable trays and conduits, maximum fill", "conduit-full"),
        ("Motors, fans and pumps", "pump"),
        ("Motor, fan, and compressor housings", "housing"),
        ("Pressure vessels, heat exchangers, and pump and valve bodies", "pump"),
        ("Welded instrument racks (structural support)", "rack"),
        ("Pump and valve bodies (pressure boundary)", "pump"),
        ("Storage tanks (containment, protection), impulsive mode", "tank-impulsive"),
        ("Electrical cabinets, panels, and motor control centers (MCCs)", "cabinet"),
        ("Metal atmospheric storage tanks, impulsive mode", "tank-impulsive"),
        ("Steel-plate composite (SC) walls", "steel-plate-composite"),
        ("SC modules", "steel-plate-composite"),
    ],
)
def test_everyday_names(text, meant):
    assert read(text) == meant


@pytest.mark.parametrize(
    ("text", "choices"),
    [
        ("bolted steel", ["friction-bolted-steel", "bearing-bolted-steel"]),
        ("Concrete", ["reinforced-concrete", "prestressed-concrete"]),
        ("Cable tray", ["cable-tray-full", "cable-tray-empty"]),
        ("Tanks", ["tank-impulsive", "sloshing"]),
        ("welded", ["welded-steel", "duct-welded"]),
        ("Masonry", ["reinforced-masonry", "other"]),
    ],
)
def test_an_ambiguous_name_is_asked_about(text, choices):
    with pytest.raises(InputError) as refusal:
        read(text)
    (problem,) = refusal.value.problems
    assert problem.line == 7 and problem.message.startswith("Which type")
    assert all(choice in problem.mend for choice in choices)


@pytest.mark.parametrize(
    "text", ["Unreinforced masonry", "not full cable tray", "Pump building", "Concrete tank", "Reactor building"]
)
def test_a_word_that_is_not_understood_is_never_passed_over(text):
    assert read(text) == text.lower().replace(" ", "-")


@pytest.mark.parametrize("text", ["type", "?", "reinforced-concret", "pipng"])
def test_no_name_or_a_mistyped_one_is_refused(text):
    with pytest.raises(InputError):
        read(text)


@pytest.mark.parametrize(
    ("item", "kind", "suits"),
    [
        ("Steel containment", "reinforced-concrete", False),
        ("Welded steel frame", "bearing-bolted-steel", False),
        ("Prestressed concrete containment", "reinforced-concrete", False),
        ("Main steam piping", "cable-tray-full", False),
        ("Empty cable trays", "cable-tray-full", False),
        ("Cable trays, empty", "cable-tray-full", False),
        ("Conduit (empty) in the control building", "conduit-full", False),
        ("HVAC ductwork, welded", "duct-pocket-lock", False),
        ("Conduit runs - empty", "conduit-full", False),
        ("Spare cable trays without cables", "cable-tray-full", False),
        ("Welded steel or bolted steel with friction connections", "welded-steel", True),
        ("Cable trays, empty", "cable-tray-empty", True),
        ("Tanks, auxiliary building", "tank-impulsive", True),
        ("Shear walls", "soil", False),
        ("Pump house", "reinforced-concrete", True),
        ("Cable tray supports", "welded-steel", True),
        ("Containment vessel", "welded-steel", True),
        ("Steel tanks", "tank-impulsive", True),
        ("Steel-lined pool walls", "reinforced-concrete", True),
        ("Backfill behind walls", "soil", True),
        ("Lean concrete fill", "soil", True),
    ],
)
def test_what_an_items_name_suggests(item, kind, suits):
    assert (kind in types_suggested_by(item)) == suits
