"""What the manifest says of one output."""

from collections.abc import Mapping

from tlf.build.identifiers import ID_VARIABLES, unnamed_rule
from tlf.build.reports import OutputResult
from tlf.markup import plain
from tlf.results.manifest import Entry, Origin, StoredArm, Subjects
from tlf.spec.shell import Shell
from tlf.spec.study import Study


def entry_of(
    study: Study, shell: Shell, made: OutputResult, origin: Origin, files: Mapping[str, str]
) -> Entry:
    subjects, name = _subjects(study, shell), shell.file_name(study.settings.study)
    return Entry(
        id=shell.id,
        kind=shell.kind,
        number=shell.number,
        file_name="" if name == shell.id else name,
        title=made.title,
        subtitles=made.subtitles,
        population=made.population,
        analysis=shell.analysis,
        pages=made.pages,
        key=shell.head.key,
        significance=shell.conventions.alpha,
        subjects=subjects if made.subject_ids else _unnamed(subjects),
        subject_ids=made.subject_ids,
        cutoff=made.cutoff,
        simulated=made.simulated,
        origin=origin,
        left_out=made.left_out,
        warnings=made.warnings,
        files=dict(sorted(files.items())),
    )


def _unnamed(subjects: Subjects) -> Subjects:
    by_id = subjects.variable in ID_VARIABLES
    arms = [
        StoredArm(
            label=arm.label, values=[] if by_id else arm.values, where=unnamed_rule(arm.where)
        )
        for arm in subjects.arms
    ]
    return subjects.model_copy(update={"where": unnamed_rule(subjects.where), "arms": arms})


def _subjects(study: Study, shell: Shell) -> Subjects:
    grouping, renamed = study.grouping(shell), shell.conventions.labels

    def printed(label: str) -> str:
        return plain(renamed.get(label, label))

    labels = [printed(arm.text) for arm in grouping.arms]
    return Subjects(
        population=shell.head.population,
        where=study.population(shell).where or "",
        groups=study.groups_name(shell),
        variable=grouping.variable,
        arms=[
            StoredArm(label=label, values=arm.value, where=arm.where or "")
            for label, arm in zip(labels, grouping.arms, strict=True)
        ],
        pooled={
            printed(label): [labels[grouping.position(name)] for name in names]
            for label, names in grouping.pooled.items()
        },
    )
