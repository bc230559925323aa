"""What an editor does between builds: start an edition or a transcription, and preview it."""
