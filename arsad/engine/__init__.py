"""The blackboard, the rule language, and experta, which fires the rules. It knows nothing of drawings."""
