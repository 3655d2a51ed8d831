"""The run's date and time in a header or footer.

An output holds marks for them, and so is stored the same whenever it is built.
"""

from datetime import datetime

from tlf.markup import RUN_DATE, RUN_TIME
from tlf.spec.page import Band, PageStyle
from tlf.spec.run_time import date_text, time_text


def stamped(page: PageStyle, time: datetime | None = None) -> PageStyle:
    """The page with this time in place of the marks. With none, the formats are the mask."""
    texts = {
        ord(RUN_DATE): date_text(page.date_format, time) if time else page.date_format,
        ord(RUN_TIME): time_text(page.time_format, time) if time else page.time_format,
    }

    def filled(bands: list[Band] | None) -> list[Band] | None:
        return bands and [
            band.model_copy(update={side: text.translate(texts) for side, text in band})
            for band in bands
        ]

    return page.model_copy(update={"header": filled(page.header), "footer": filled(page.footer)})
