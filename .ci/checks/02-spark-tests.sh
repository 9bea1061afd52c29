#!/usr/bin/env bash
# Runs the tests of sofi-spark on the classes of the build.
# after: build
. .ci/common.sh

mvn -B -ntp -f sofi-spark -DfailIfNoTests surefire:test
