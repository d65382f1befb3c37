package mipsmith.analysis.trace.form;

import mipsmith.diag.Code;

public enum TraceForm implements Code {
    /** 34 lines a step, with the registers after the instruction. */
    TONGJI,
    TONGJI_BEFORE,
    /** A line for each write to a register or to memory. */
    WRITES;

    @Override
    public String bundle() {
        return "traces";
    }
}
