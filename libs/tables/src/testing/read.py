"""Reads an export from standard input with a reader that shares no code with Canvass, and prints it as JSON."""
import io
import json
import sys
import tempfile


def xlsx(data):
    import openpyxl

    sheets = openpyxl.load_workbook(io.BytesIO(data)).worksheets
    return {
        "sheets": [[[cell.value for cell in row] for row in sheet.rows] for sheet in sheets],
        "formulas": sum(cell.data_type == "f" for sheet in sheets for row in sheet.rows for cell in row),
    }


def sav(data):
    import pyreadstat

    with tempfile.NamedTemporaryFile(suffix=".sav") as file:
        file.write(data)
        file.flush()
        columns, meta = pyreadstat.read_sav(file.name, output_format="dict")
    return {
        "columns": {name: [value if value == value else None for value in values] for name, values in columns.items()},
        "labels": meta.column_names_to_labels,
        "valueLabels": meta.variable_value_labels,
    }


def pdf(data):
    import pypdf

    reader = pypdf.PdfReader(io.BytesIO(data))
    return {"pages": [page.extract_text() for page in reader.pages], "images": sum(len(page.images) for page in reader.pages)}


print(json.dumps(globals()[sys.argv[1]](sys.stdin.buffer.read()), default=str))
