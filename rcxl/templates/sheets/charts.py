"""Live charts over named columns."""

from collections.abc import Sequence
from dataclasses import dataclass
from itertools import accumulate
from typing import Any

from openpyxl.chart import ScatterChart
from openpyxl.chart.data_source import AxDataSource, NumDataSource, NumRef, StrRef
from openpyxl.chart.series import SeriesLabel, XYSeries
from openpyxl.chart.shapes import GraphicalProperties
from openpyxl.chart.text import RichText
from openpyxl.drawing.line import LineProperties
from openpyxl.drawing.spreadsheet_drawing import AnchorMarker, TwoCellAnchor
from openpyxl.drawing.text import CharacterProperties, Font, Paragraph, ParagraphProperties

from rcxl.templates.sheets import style
from rcxl.templates.sheets.canvas import Canvas

_ROWS, _ROWS_ALONE = 14, 20
_POINT = 12_700  # EMU


@dataclass(frozen=True)
class Series:
    """``draw`` is "line", "dashed", "dots" or "nothing". A label "=name" reads that cell."""

    x: str
    y: str
    label: str = ""
    draw: str = "line"
    colour: int | None = None


@dataclass(frozen=True)
class Chart:
    """With no axis titles it is a sketch, and has no axes. ``down`` plots y downwards."""

    title: str
    x_title: str
    y_title: str
    series: Sequence[Series]
    down: bool = False

    def build(self, canvas: Canvas) -> Any:
        chart = ScatterChart(scatterStyle="lineMarker")
        chart.roundedCorners, chart.varyColors, chart.visible_cells_only = False, False, False
        _title(chart, canvas.say(self.title), 10)
        for axis, title in ((chart.x_axis, self.x_title), (chart.y_axis, self.y_title)):
            axis.delete = not title
            axis.txPr = _text(8)
            axis.tickLblPos = "high" if self.down and axis is chart.x_axis else "low"
            axis.numFmt = "General"
            if title:
                _title(axis, canvas.say(title), 8)
                axis.majorGridlines.spPr = GraphicalProperties(
                    ln=LineProperties(solidFill="E4E4E4")
                )
            else:
                axis.majorGridlines = None
        chart.x_axis.axPos = "b"
        if self.down:
            chart.y_axis.scaling.orientation = "maxMin"
        chart.series = [self._series(canvas, i) for i in range(len(self.series))]
        if any(series.label for series in self.series):
            chart.legend.position, chart.legend.txPr = "b", _text(8)
        else:
            chart.legend = None
        return chart

    def _series(self, canvas: Canvas, index: int) -> Any:
        series, places = self.series[index], canvas.scope.places
        colour = style.SERIES_COLOURS[index if series.colour is None else series.colour]
        drawn = XYSeries(
            idx=index,
            order=index,
            xVal=AxDataSource(numRef=NumRef(places[series.x])),
            yVal=NumDataSource(numRef=NumRef(places[series.y])),
            smooth=False,
        )
        if series.label.startswith("="):
            drawn.tx = SeriesLabel(strRef=StrRef(places[series.label[1:]]))
        elif series.label:
            drawn.tx = SeriesLabel(v=canvas.say(series.label))
        if series.draw in ("line", "dashed"):
            dash = "dash" if series.draw == "dashed" else "solid"
            line = LineProperties(solidFill=colour, w=int(1.5 * _POINT), prstDash=dash)
        else:
            line = LineProperties(noFill=True)
        drawn.spPr = GraphicalProperties(ln=line, solidFill=colour)
        drawn.marker.symbol = "circle" if series.draw == "dots" else "none"
        drawn.marker.size = 6
        drawn.marker.spPr = GraphicalProperties(
            solidFill=colour, ln=LineProperties(solidFill=colour)
        )
        return drawn


def reserve(canvas: Canvas, charts: Sequence[Chart]) -> None:
    """Set rows aside for charts side by side. They are drawn once every name has its place."""
    canvas.start_group()
    rows = _ROWS_ALONE if len(charts) == 1 and charts[0].x_title else _ROWS
    edges = [0.0, *accumulate(canvas.widths)]
    columns = [
        min(range(len(edges)), key=lambda i: abs(edges[i] - edges[-1] * part / len(charts)))
        for part in range(len(charts) + 1)
    ]
    for chart, left, right in zip(charts, columns, columns[1:], strict=False):
        corners = (
            AnchorMarker(left, 0, canvas.row - 1, 0),
            AnchorMarker(right, 0, canvas.row - 1 + rows, 0),
        )
        canvas.charts.append((chart, TwoCellAnchor("twoCell", *corners)))
    for _ in range(rows):
        canvas.at_least(15)
        canvas.row += 1


def _font(size: float, bold: bool = False) -> Any:
    arial = Font(typeface="Arial")
    return CharacterProperties(sz=int(100 * size), b=bold, latin=arial, cs=arial)


def _text(size: float) -> Any:
    properties = ParagraphProperties(defRPr=_font(size))
    return RichText(p=[Paragraph(pPr=properties, endParaRPr=_font(size), r=[])])


def _title(owner: Any, text: str, size: float) -> None:
    owner.title = text
    owner.title.overlay = False
    paragraph = owner.title.tx.rich.p[0]
    paragraph.pPr = ParagraphProperties(defRPr=_font(size, bold=size > 8))
    paragraph.r[0].rPr = _font(size, bold=size > 8)
