"""Graph files, a module a format. `tokens` serves DOT and GML, `xml_reader` GraphML and GEXF."""
