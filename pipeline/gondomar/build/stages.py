"""The order of the stages."""

import uuid

import msgspec
from msgspec.structs import replace

from gondomar.build import digests
from gondomar.build.cache import Cache
from gondomar.build.digests import digest
from gondomar.build.executors import Workers
from gondomar.build.jobs import Findings, item_tasks, without_lines
from gondomar.build.output import Output
from gondomar.build.reading import read_corpus
from gondomar.build.results import Counts, Report
from gondomar.build.runner import Progress, Runner
from gondomar.build.site import Site
from gondomar.build.sources import Sources
from gondomar.build.tasks import Outcome, Product, Setting, Task
from gondomar.build.tiling import tile_scans
from gondomar.build.workshop import Workshop
from gondomar.edition import Edition
from gondomar.link.corpus import link_corpus
from gondomar.model import Catalogue, Diagnostic, Location
from gondomar.profile import Profile
from gondomar.render.pages import navigation
from gondomar.render.prose import read_pages
from gondomar.validate.report import as_json, settle


class Pipeline:
    """One pass over a corpus. Call `link`, then `publish` or `validate`."""

    def __init__(
        self,
        sources: Sources,
        edition: Edition,
        profile: Profile,
        cache: Cache,
        workers: Workers,
        progress: Progress,
    ) -> None:
        self.edition = edition
        self.profile = profile
        schemas = sources.digest(*sources.schemas)
        checks = digest(digests.product(), edition.schema, edition.rules, schemas)
        setting = Setting(str(sources.corpus), edition, uuid.uuid4().hex, checks=checks)
        self.runner = Runner(setting, sources, cache, workers, progress)
        self.tasks: list[Task] = []
        """The work on each document and volume, once published."""

    def link(self) -> None:
        sources = self.runner.sources
        if self.edition.schema or self.edition.rules:
            Workshop(self.runner.setting).validator.check_settings()
        self.material = read_corpus(self.runner, digest(self.profile))
        self.linked = link_corpus(self.material, self.edition)
        self.catalogue = self.linked.catalogue
        self._prose, found = read_pages(sources.corpus, self.edition)
        drawn = tuple([file for page in self._prose for file in page.includes])
        self.runner.outcomes["read pages"] = Outcome([], 0, found, b"", drawn)
        frame = navigation(self.catalogue)
        theme = sources.digest(*sources.within("theme"))
        looks = digest(digests.product(), self.edition, self.profile, theme, frame)
        self.runner.setting = replace(self.runner.setting, navigation=frame, looks=looks)

    def publish(self, output: Output) -> Report:
        """Each stage is set going before this process turns to work of its own."""
        runner = self.runner
        runner.setting = replace(runner.setting, output=str(output.folder), work=str(output.work))
        self.catalogue = tile_scans(runner, without_lines(self.catalogue))
        site = Site(runner, self.catalogue, self.profile)
        catalogue_search = site.start_catalogue_search()
        self.tasks = list(item_tasks(runner, self.catalogue, self.linked.targets))
        items = runner.start("Writing documents", self.tasks)
        site.write_tables()
        # Only an index by XPath has to wait for the documents.
        waiting = any(spec.xpath for spec in (*self.edition.indexes, *self.profile.indexes))
        pages = None if waiting else site.start_pages({}, self._prose)
        items.finish()
        findings = self._findings()
        text_search = site.start_text_search(findings)
        pages = pages or site.start_pages(findings, self._prose)
        for stage in (catalogue_search, pages, text_search):
            stage.finish()
        report = self.report()
        listing = as_json(report.diagnostics).encode()
        runner.here(
            "diagnostics", digest(listing), lambda: Product({"data/diagnostics.json": listing})
        )
        return report

    def validate(self) -> Report:
        """Make and validate each document's and volume's records, and write nothing."""
        self.catalogue = without_lines(self.catalogue)
        tasks = item_tasks(self.runner, self.catalogue, self.linked.targets)
        self.runner.run("Validating", [replace(t, function=f"{t.function}_records") for t in tasks])
        return self.report()

    def _findings(self) -> dict[str, Findings]:
        decode, outcomes = msgspec.msgpack.Decoder(Findings).decode, self.runner.outcomes
        return {
            task.name.partition(" ")[2]: decode(value)
            for task in self.tasks
            if (value := outcomes[task.name].value)
        }

    def report(self) -> Report:
        return Report(self._counts(), self._diagnostics(), self.runner.ran)

    def _diagnostics(self) -> list[Diagnostic]:
        catalogue = self.linked.catalogue
        found = [
            *self.runner.sources.diagnostics,
            *self.runner.diagnostics(),
            *self.linked.diagnostics,
        ]
        if not found and not catalogue.documents and not catalogue.volumes:
            message = "The corpus has no document to publish."
            remedy = "Put MARC records in marc/, or TEI files in transcriptions/."
            found.append(Location().warning("empty-corpus", message, remedy))
        return settle(found, self.edition, _locations(catalogue) if self.edition.silence else {})

    def _counts(self) -> Counts:
        catalogue, reading = self.catalogue, self.material.reading
        documents, volumes = catalogue.documents.values(), catalogue.volumes.values()
        published = len(reading.documents)
        return Counts(
            documents=len(documents),
            volumes=len(volumes),
            transcriptions=sum(document.transcribed for document in documents),
            scans=len({scan.id for item in (*documents, *volumes) for scan in item.scans}),
            entries=len(catalogue.entries),
            records=reading.records,
            records_published=published,
            authority_records=self.material.authority_records,
            records_set_aside=reading.set_aside,
            records_unreadable=reading.unreadable,
        )


def _locations(catalogue: Catalogue) -> dict[str, Location]:
    """Where each identifier's diagnostics are reported, so that it can be silenced."""
    return {name: volume.location for name, volume in catalogue.volumes.items()} | {
        name: Location(each.transcription or each.location.file, None, each.location.record)
        for name, each in catalogue.documents.items()
    }
