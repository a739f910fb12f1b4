"""What matters and how sure: sweeps, sensitivities and scatter."""
