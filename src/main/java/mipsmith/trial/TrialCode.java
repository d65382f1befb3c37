package mipsmith.trial;

import mipsmith.diag.Code;

public enum TrialCode implements Code {
    CURES_ERROR,
    CURES_FAULT,
    CURES_RESTART,
    LETS_RUN_GO_ON,
    AGREES_FURTHER,
    AGREES_WHOLLY;

    @Override
    public String bundle() {
        return "trials";
    }
}
