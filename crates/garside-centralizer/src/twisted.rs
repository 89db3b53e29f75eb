//! Twisted conjugacy: the conjugate of x by c is c⁻¹·x·F(c), for an automorphism F.
