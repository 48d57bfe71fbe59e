pack: en1992-1-1-2004
standard: en1992-1-1
edition: EN 1992-1-1:2004
title: Concrete structures, general rules
uses: [building, analysis, en1990, en1991-1-1, en1998-1]
