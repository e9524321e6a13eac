import pytest

from checker.errors import InputError
from checker.output.report.render import ReportOptions
from checker.run import Request
from checker.web.server import listening


def test_it_listens_on_loopback_alone_under_a_new_token(visitor, served):
    assert visitor.site.server.socket.getsockname()[0] == "127.0.0.1"
    with served() as other:
        tokens = {one.address.split("/")[3] for one in (visitor, other)}
    assert len(tokens) == 2 and min(map(len, tokens)) >= 32


def test_the_address_gives_the_page_with_or_without_its_last_slash(visitor):
    for address in (visitor.address, visitor.address.rstrip("/")):
        assert "Drop your workbook" in visitor.ask(address).text


@pytest.mark.parametrize("path", ["/", "/start", "/live.js", "/{short}/", "/{token}x/", "/%C3%A9/", "/x/{token}/"])
def test_nothing_is_served_without_the_token(visitor, path):
    token = visitor.address.split("/")[3]
    answer = visitor.ask(path.format(token=token, short=token[:-1]))
    assert answer.status == 403 and token not in answer.text


@pytest.mark.parametrize(
    ("header", "value", "status"),
    [
        ("Host", "localhost:{port}", 200),
        ("Origin", "http://127.0.0.1:{port}", 200),
        ("Host", "other.example:{port}", 403),
        ("Host", "127.0.0.1.other.example:{port}", 403),
        ("Host", "127.0.0.1", 403),
        ("Origin", "http://other.example", 403),
        ("Origin", "http://127.0.0.1:1", 403),
        ("Origin", "null", 403),
    ],
)
def test_host_and_origin_must_be_the_servers_own(visitor, header, value, status):
    headers, drops = {header: value.format(port=visitor.port)}, len(visitor.site.workspace.packages)
    assert visitor.ask(headers=headers).status == status
    assert visitor.ask("drop", files=[("a.txt", b"1")], headers=headers).status == status
    assert len(visitor.site.workspace.packages) == drops + (status == 200)


@pytest.mark.parametrize(
    "path", ["package/99/", "package/99/inputs", "example/%2E%2E", "example/generate.py", "server.py"]
)
def test_only_its_own_pages_exist(visitor, path):
    answer = visitor.ask(path)
    assert answer.status == 404 and "There is no such page" in answer.text


def test_a_page_is_never_stored_framed_or_named_to_another_site(visitor):
    headers = visitor.ask().headers
    assert (headers["Cache-Control"], headers["Referrer-Policy"]) == ("no-store", "same-origin")
    assert {"default-src 'none'", "frame-ancestors 'none'"} <= set(headers["Content-Security-Policy"].split("; "))


def test_the_users_own_folder_is_neither_sent_nor_added_to(visitor, example):
    package = example("liquefaction")
    at = visitor.open(package)
    assert visitor.ask(f"{at}package.zip").status == 404
    assert visitor.ask(f"{at}add", files=[("b1.csv", b"other")]).status == 404
    assert (package / "b1.csv").read_bytes() != b"other"


def test_a_port_in_use_is_refused_in_words(visitor):
    with pytest.raises(InputError, match=f"Port {visitor.port} cannot be used"):
        listening(None, Request(), ReportOptions(), visitor.port).__enter__()
