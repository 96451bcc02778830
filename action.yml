name: cocoa
description: Finds injection flaws in PHP and Java, and fails a pull request on those that it adds.
branding:
  icon: shield
  color: orange

inputs:
  source:
    description: The folder to analyse.
    default: .
  package:
    description: >-
      The address or path of cocoa's .deb. Without it, the action uses the cocoa on the PATH, or
      else builds one, which takes some minutes.
    default: ''
  since:
    description: >-
      Fail only on flaws that this commit does not have. In a pull request the default is the
      commit that it would be merged into.
    default: ''
  fail-on:
    description: The least severity that fails the job, or never. The default is that of cocoa.yaml.
    default: ''
  arguments:
    description: More flags for `cocoa scan`, separated by white space.
    default: ''
  upload:
    description: Whether to send the findings to code scanning.
    default: 'true'

outputs:
  sarif:
    description: The file with the findings, in SARIF.
    value: ${{ steps.report.outputs.sarif }}

runs:
  using: composite
  steps:
    - name: Install cocoa
      shell: bash
      run: '"$GITHUB_ACTION_PATH/packaging/action.sh" install'
      env:
        INPUT_PACKAGE: ${{ inputs.package }}
    - name: Report
      id: report
      shell: bash
      run: '"$GITHUB_ACTION_PATH/packaging/action.sh" report'
      env:
        INPUT_SOURCE: ${{ inputs.source }}
        INPUT_ARGUMENTS: ${{ inputs.arguments }}
    - name: Upload
      if: inputs.upload == 'true'
      uses: github/codeql-action/upload-sarif@v4
      with:
        sarif_file: ${{ steps.report.outputs.sarif }}
        category: cocoa/${{ inputs.source }}
    - name: Gate
      if: ${{ !cancelled() && steps.report.outcome == 'success' }}
      shell: bash
      run: '"$GITHUB_ACTION_PATH/packaging/action.sh" gate'
      env:
        INPUT_SOURCE: ${{ inputs.source }}
        INPUT_ARGUMENTS: ${{ inputs.arguments }}
        INPUT_SINCE: ${{ inputs.since }}
        INPUT_FAIL_ON: ${{ inputs.fail-on }}
