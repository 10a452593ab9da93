-- The stage of the solver that found this point's plan or proved its bound. Null where that is not new, or not known.
alter table job_history
    add column plan_stage  text,
    add column bound_stage text;
