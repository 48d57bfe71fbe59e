pack: en1998-3-2005
standard: en1998-3
edition: EN 1998-3:2005
title: Earthquake resistance, assessment and retrofitting of buildings
uses: [building, analysis, en1990, en1991-1-1, en1991-1-4, en1992-1-1, en1996-1-1, en1998-1]
