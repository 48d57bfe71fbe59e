pack: en1996-1-1-2005
standard: en1996-1-1
edition: EN 1996-1-1:2005+A1:2012
title: Masonry structures, general rules
uses: [building, en1991-1-3, analysis, en1990, en1991-1-4, en1992-1-1, en1996-3, en1998-1, en1998-3]
