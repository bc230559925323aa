"""Small, model-written TEI files. Their letters and shelfmarks are invented."""

from lxml import etree

from gondomar.tei.read import read_transcription

NAMESPACE = 'xmlns="http://www.tei-c.org/ns/1.0"'


def source(body="<p>Señor</p>", *, profile="", about="<p/>", titles="", root="", after=""):
    """The header is on line 2, its profile on line 3, and the body on line 4."""
    return (
        f'<TEI {NAMESPACE} xmlns:xi="http://www.w3.org/2001/XInclude" {root}>\n'
        f"<teiHeader><fileDesc><titleStmt><title>Carta</title>{titles}</titleStmt>"
        f"<publicationStmt><p/></publicationStmt><sourceDesc>{about}</sourceDesc></fileDesc>\n"
        f"<profileDesc>{profile}</profileDesc></teiHeader>{after}\n"
        f"<text><body>{body}</body></text></TEI>"
    )


def tree(*arguments, **parts):
    return etree.fromstring(source(*arguments, **parts), etree.XMLParser(collect_ids=False))


def sent(inside):
    return f'<correspDesc><correspAction type="sent">{inside}</correspAction></correspDesc>'


def identified(inside):
    return f"<msDesc><msIdentifier>{inside}</msIdentifier></msDesc>"


def transcription(name="carta", *arguments, **parts):
    return read_transcription(tree(*arguments, **parts), f"transcriptions/{name}.xml")[0]
