# What the engineer declares of the pushovers of another analysis.
standard: en1998-1
source: Gotovac, thesis, 2016, chapter 6; published notes on UNE-EN 1998-1, Annex B
confidence: confirmed

inputs:
  curves_complete:
    entity: building
    title: The given pushovers follow the failure of the members, and hold the worse sense and accidental eccentricity
    description: Their modal pattern grows in a straight line with height, unless they give m_star and Gamma.
    clause: 4.3.3.4.2.1
    yes_no: true
    judgement: true
