export const wizardMessages = {
  wizardProgress: 'Progress',
  wizardStep: 'Step {step} of {steps}',
  wizardNext: 'Next',
  wizardBack: 'Back',
  wizardReview: 'Check your answers',
  wizardChange: 'Change',
}
