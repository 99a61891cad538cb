/* The installed interface, through the shared library alone. */
#include <locale.h>
#include <stdio.h>
#include <string.h>

#include "certify/shoreline.h"

static int test_count;
static const char tie[] = "shoreline-certificate 1\nkind polyline\narc 1\nclaim length = 2\n"
                          "points 1\n1.6 1.2\nend\n";

static void check(int passed, const char *name)
{
    printf("%s %d - %s\n", passed ? "ok" : "not ok", ++test_count, name);
}

static shoreline_result *certify(const char *body, long digits)
{
    char text[256];
    snprintf(text, sizeof text, "shoreline-certificate 1\nkind eps\narc 2*pi/3\n%s\nend", body);
    return shoreline_certify(text, strlen(text), digits);
}

static void check_status(shoreline_result *result, shoreline_status status, const char *error,
                         const char *name)
{
    check(shoreline_result_status(result) == status &&
              strstr(shoreline_result_error(result), error) != NULL,
          name);
    shoreline_result_free(result);
}

int main(void)
{
    setlocale(LC_ALL, "");
    shoreline_result *result = certify("theta pi/3\nclaim worst <= 2\nt 0", 6);
    check(strcmp(shoreline_result_lower(result, "average"), "1.257602") == 0 &&
              strcmp(shoreline_result_upper(result, "average"), "1.257603") == 0,
          "bounds are rounded outward");
    check(shoreline_result_upper(result, "value") == NULL &&
              shoreline_result_upper(result, "speed") == NULL,
          "a quantity that a path lacks has no bound");
    check_status(result, SHORELINE_PROVED, "", "a true certificate is proved");

    result = certify("theta 1\nt 0", 6);
    check(shoreline_result_upper(result, "length") == NULL, "an infeasible path has no cost");
    check_status(result, SHORELINE_REFUTED, "", "and is refuted");
    check_status(shoreline_certify(tie, strlen(tie), 6), SHORELINE_UNDECIDED, "",
                 "a tie may be undecided");
    check_status(certify("theta x", 6), SHORELINE_ERROR, "line 4: ", "an error names its line");
    check_status(shoreline_certify(NULL, 0, 6), SHORELINE_ERROR, "empty", "no text is an error");
    check_status(certify("theta pi/3\nt 0", -1), SHORELINE_ERROR, "digits",
                 "so are too few digits");
    check_status(certify("theta pi/3\nt 0", 10001), SHORELINE_ERROR, "digits", "and too many");
    shoreline_result_free(NULL);
    check(strchr(shoreline_version(), '.') != NULL, "the version is given");
    printf("1..%d\n", test_count);
    return 0;
}
