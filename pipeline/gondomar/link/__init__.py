"""The one stage that sees the whole corpus: volumes, names, transcriptions and scans."""
