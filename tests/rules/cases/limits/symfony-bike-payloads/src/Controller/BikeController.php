<?php
namespace App\Controller;

use App\Dto\Rental;
use Doctrine\DBAL\Connection;
use Symfony\Component\HttpFoundation\JsonResponse;
use Symfony\Component\HttpKernel\Attribute\MapQueryParameter;
use Symfony\Component\HttpKernel\Attribute\MapRequestPayload;
use Symfony\Component\Routing\Attribute\Route;

class BikeController
{
    #[Route('/bikes')]
    public function list(Connection $db, #[MapQueryParameter] string $dock, #[MapQueryParameter] int $gears): JsonResponse
    {
        $a = $db->fetchAllAssociative("SELECT * FROM bike WHERE dock = '$dock'"); // expect: sqli
        $b = $db->fetchAllAssociative("SELECT * FROM bike WHERE gears = $gears");
        return new JsonResponse([$dock, $a, $b]);
    }

    #[Route('/rentals', methods: ['POST'])]
    public function rent(Connection $db, #[MapRequestPayload] Rental $rental): JsonResponse
    {
        $db->executeStatement("INSERT INTO rider (name) VALUES ('{$rental->rider}')"); // expect: sqli
        $db->executeStatement("INSERT INTO rental (hours) VALUES ({$rental->hours})");
        $db->executeStatement("UPDATE stock SET n = n - 1 WHERE frame = '{$rental->frame}'");
        $db->insert('rider', ['name' => $rental->rider]);
        return new JsonResponse(null, 201);
    }
}
