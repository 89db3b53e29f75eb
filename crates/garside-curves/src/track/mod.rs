//! Train tracks of pseudo-Anosov braids.
